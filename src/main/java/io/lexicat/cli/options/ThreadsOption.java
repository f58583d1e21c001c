package io.lexicat.cli.options;

import io.lexicat.learn.optimize.Workers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --threads} option. */
public final class ThreadsOption {
  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use (default: all cores). The result is the same for any.")
  private int threads = Workers.onAllCores().threads();

  public Workers workers() {
    if (threads < 1) {
      throw new ParameterException(
          command.commandLine(), "--threads takes 1 or more, not " + threads);
    }
    return new Workers(threads);
  }
}
