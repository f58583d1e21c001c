package io.lexicat.cli.eval;

import io.lexicat.cli.options.Console;
import io.lexicat.eval.TypeScore;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.train.Experiments;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code lexicat eval curve} command. */
@Command(name = "curve", description = "Scores a tagging method on ever more training sentences.")
final class EvalCurveCommand implements Callable<Integer> {
  private final Console console;

  @Spec private CommandSpec command;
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

  EvalCurveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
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
    return ExitCode.OK;
  }
}
