package io.lexicat.cli.train;

import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.hypertag.FeatureGroup;
import io.lexicat.realize.hypertag.HypertaggerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** The {@code lexicat train hypertagger} command. */
@Command(name = "hypertagger", description = "Trains a hypertagger with its POS tagger.")
final class TrainHypertaggerCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private TrainOptions options;

  @Mixin private ThreadsOption threads;

  TrainHypertaggerCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Workers workers = threads.workers();
    Path output = options.output();
    new HypertaggerTraining(
            options.logicalForms(workers, console.progress()), workers, console.progress())
        .train(EnumSet.allOf(FeatureGroup.class))
        .save(output);
    return ExitCode.OK;
  }
}
