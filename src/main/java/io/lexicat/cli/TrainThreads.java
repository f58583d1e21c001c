package io.lexicat.cli;

import io.lexicat.learn.Workers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --threads} option of the training commands. */
final class TrainThreads {
  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use (default: all cores). The model is the same for any.")
  private int threads = Workers.onAllCores().threads();

  Workers workers() {
    if (threads < 1) {
      throw new ParameterException(command.commandLine(), "--threads must be 1 or more");
    }
    return new Workers(threads);
  }
}
