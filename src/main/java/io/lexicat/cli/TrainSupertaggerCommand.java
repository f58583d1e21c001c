package io.lexicat.cli;

import io.lexicat.learn.Workers;
import io.lexicat.tag.Taggers;
import io.lexicat.train.TaggingMethod;
import io.lexicat.train.TrainingCorpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** The {@code lexicat train supertagger} command. */
@Command(
    name = "supertagger",
    aliases = "tagger",
    description = "Trains a supertagger from trees, profiles, or columns of words and tags.")
final class TrainSupertaggerCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private TrainOptions options = new TrainOptions();
  @Mixin private TagOptions tags = new TagOptions();
  @Mixin private MethodOptions methods = new MethodOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  TrainSupertaggerCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    TaggingMethod method = methods.method();
    Workers workers = threads.workers();
    Path output = options.output();
    TrainingCorpus corpus = tags.read(options.corpus, options.encoding, options.hyphens, console);
    Taggers.save(method.train(corpus, workers, console.progress()), output);
    return ExitCode.OK;
  }
}
