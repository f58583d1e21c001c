package io.lexicat.cli.eval;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.SupertagGold;
import io.lexicat.eval.TypeOutput;
import io.lexicat.eval.TypeScore;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.registry.Taggers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat eval types} command. */
@Command(
    name = "types",
    description =
        "Scores a tagger on all words, unknown words, multiword entries and new lexical items, in all and by word class.")
final class EvalTypesCommand extends Subcommand.Simple {

  @Mixin private SupertagGold gold = new SupertagGold(Taggers.SHIPPED_ERG);

  @Option(
      names = "--train",
      paramLabel = "IN",
      description = "What the model was trained on. Without it, new lexical items are not scored.")
  private List<Path> training = List.of();

  @Override
  protected void run() throws IOException {
    var output =
        new TypeOutput(
            gold.supertagger(),
            gold.input(),
            training.isEmpty()
                ? List.of()
                : TaggedSentence.withSupertags(gold.read(training, console)),
            TaggedSentence.withSupertags(gold.read(console)),
            Workers.onAllCores());
    TypeScore score = output.score();
    console.print(
        TypeScore.HEADER + score.row("percent") + score.counts() + output.rowsByWordClass());
  }
}
