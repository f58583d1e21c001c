package io.lexicat.cli.train;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.hypertag.FeatureGroup;
import io.lexicat.realize.hypertag.HypertaggerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code lexicat train hypertagger} command. */
@Command(name = "hypertagger", description = "Trains a hypertagger with its POS tagger.")
final class TrainHypertaggerCommand extends Subcommand.Simple {

  @Mixin private TrainOptions options;

  @Mixin private ThreadsOption threads;

  @Override
  protected void run() throws IOException {
    Workers workers = threads.workers();
    Path output = options.output();
    new HypertaggerTraining(
            options.logicalForms(workers, console.progress()), workers, console.progress())
        .train(EnumSet.allOf(FeatureGroup.class))
        .save(output);
  }
}
