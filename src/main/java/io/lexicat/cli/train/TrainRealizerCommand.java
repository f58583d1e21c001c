package io.lexicat.cli.train;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.RealizerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code lexicat train realizer} command. */
@Command(
    name = "realizer",
    description = "Trains the realizer's language, order and comma models, and its reranker.")
final class TrainRealizerCommand extends Subcommand.Simple {

  @Mixin private TrainOptions options;

  @Mixin private ThreadsOption threads;

  @Override
  protected void run() throws IOException {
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
  }
}
