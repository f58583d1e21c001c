package io.lexicat.cli.eval;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.eval.TypeScore;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.train.Experiments;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The {@code lexicat eval curve} command. */
@Command(name = "curve", description = "Scores a tagging method on ever more training sentences.")
final class EvalCurveCommand extends Subcommand.Simple {

  @Mixin private ExperimentOptions options = new ExperimentOptions();

  @Option(
      names = "--test",
      paramLabel = "GOLD",
      required = true,
      description = "Files or folders to score on.")
  private List<Path> test = List.of();

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "How many sizes, each twice the one before. Default: 5.")
  private int points = 5;

  @Override
  protected void run() throws IOException {
    if (points < 1 || points > 30) {
      throw new ParameterException(command.commandLine(), "--points takes 1 to 30, not " + points);
    }
    Experiments experiments = options.experiments(console);
    List<TaggedSentence> gold =
        options.tags.readLike(experiments.corpus(), test, options.encoding, console);
    console.print(TypeScore.HEADER);
    for (int halvings = points - 1; halvings >= 0; halvings--) {
      int size = experiments.corpus().tagged().size() >> halvings;
      if (size > 0) {
        console.print(experiments.withSentences(size, gold).row(Integer.toString(size)));
      }
    }
  }
}
