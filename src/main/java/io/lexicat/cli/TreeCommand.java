package io.lexicat.cli;

import io.lexicat.base.LexicatException;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.SupertagGold;
import io.lexicat.ltag.ElementaryTree;
import io.lexicat.render.ElementaryTrees;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.tag.structure.TagStructure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The {@code lexicat tree} command. */
@Command(name = "tree", description = "Draws LTAG trees, and lists their features.")
final class TreeCommand extends Subcommand.Simple {

  @Parameters(paramLabel = "NAME", description = "A tree's name, such as 'S(NP!,VP(V@,NP!))'.")
  private List<String> names = List.of();

  @Option(
      names = "--word",
      paramLabel = "WORD",
      description = "Draw the trees that the model saw with this word.")
  private @Nullable String word;

  @Option(names = "--all", description = "Draw all the model's trees, the most frequent first.")
  private boolean all;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "An LTAG supertagger. Default: ${DEFAULT-VALUE}.")
  private String model = Taggers.SHIPPED_LTAG;

  @Override
  protected void run() throws IOException {
    List<String> wanted = new ArrayList<>(names);
    if (word != null || all) {
      TaggerModel tagger = Taggers.load(model);
      SupertagGold.grammar(model, tagger);
      wanted.addAll(word == null ? tagger.tagSet() : tagger.seenWith(word));
      if (wanted.isEmpty()) {
        throw new LexicatException(
            model
                + ": the model never saw '"
                + word
                + "'; run `lexicat tag` on a sentence with it");
      }
    } else if (names.isEmpty()) {
      throw new ParameterException(command.commandLine(), "give a tree's name, --word or --all");
    }
    for (String name : wanted) {
      console.print(describe(name));
    }
  }

  private static String describe(String name) {
    ElementaryTree tree;
    try {
      tree = ElementaryTree.parse(name);
    } catch (IllegalArgumentException e) {
      throw new LexicatException(e.getMessage() + "; spell a tree as in S(NP!,VP(V@,NP!))", e);
    }
    TagStructure structure = TagStructure.of(TaggerModel.LTAG);
    List<String> values = structure.features(name);
    String features =
        IntStream.range(0, values.size())
            .filter(f -> !values.get(f).isEmpty() && !values.get(f).equals("false"))
            .mapToObj(f -> structure.featureNames().get(f) + ": " + values.get(f))
            .collect(Collectors.joining(", "));
    return tree.name() + "\n" + ElementaryTrees.draw(tree) + features + "\n\n";
  }
}
