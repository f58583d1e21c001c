package io.lexicat.cli.train;

import io.lexicat.cli.options.MadeOption;
import io.lexicat.cli.options.MethodOptions;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.TagOptions;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.train.TaggingMethod;
import io.lexicat.train.TrainingCorpus;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code lexicat train supertagger} command. */
@Command(
    name = "supertagger",
    description = "Trains a supertagger from trees, profiles, or columns of words and tags.")
final class TrainSupertaggerCommand extends Subcommand.Simple {

  @Mixin private TrainOptions options = new TrainOptions();
  @Mixin private TagOptions tags = new TagOptions();
  @Mixin private MethodOptions methods = new MethodOptions();
  @Mixin private MadeOption made = new MadeOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() throws IOException {
    TaggingMethod method = methods.method();
    Workers workers = threads.workers();
    Path output = options.output();
    TrainingCorpus corpus = tags.read(options, made, console);
    Taggers.save(method.train(corpus, workers, console.progress()), output);
  }
}
