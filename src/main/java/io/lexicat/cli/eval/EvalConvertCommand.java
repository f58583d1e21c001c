package io.lexicat.cli.eval;

import io.lexicat.base.LexicatException;
import io.lexicat.ccg.Category;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.parse.ConversionScore;
import io.lexicat.format.corpus.CategoryList;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval convert} command. */
@Command(name = "convert", description = "Measures how much of a treebank converts to CCG.")
final class EvalConvertCommand extends Subcommand.Simple {

  @Parameters(paramLabel = "TREES", arity = "1..*", description = "Files or folders of Penn trees.")
  private List<Path> trees = List.of();

  @Option(
      names = "--categories",
      paramLabel = "FILE",
      description = "Also count the tokens whose category is in this list, one on each line.")
  private @Nullable Path categories;

  @Override
  protected void run() throws IOException {
    Set<Category> listed =
        categories == null ? Set.of() : CategoryList.read(TextInput.read(categories));
    ConversionScore score =
        ConversionScore.of(Treebanks.read(trees, Hyphens.JOINED, console.progress()), listed);
    if (score.sentences() == 0) {
      throw new LexicatException(trees.get(0) + ": there is no tree with text; give Penn trees");
    }
    console.print(row("sentences converted", score.coverage(), score.sentences()));
    if (categories != null) {
      console.print(row("categories listed", score.listed(), score.words()));
    }
  }

  private static String row(String name, double percent, long count) {
    return String.format(Locale.ROOT, "%-19s %7.2f of %d\n", name, percent, count);
  }
}
