package io.lexicat.cli.train;

import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.RealizerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** The {@code lexicat train realizer} command. */
@Command(
    name = "realizer",
    description = "Trains the realizer's language, order and comma models, and its reranker.")
final class TrainRealizerCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private TrainOptions options;

  @Mixin private ThreadsOption threads;

  TrainRealizerCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Workers workers = threads.workers();
    Path output = options.output();
    new RealizerTraining(
            options.logicalForms(workers, console.progress()),
            List.of(),
            List.of(),
            workers,
            console.progress())
        .train()
        .save(output);
    return ExitCode.OK;
  }
}
