package io.lexicat.cli.eval;

import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.EncodingOption;
import io.lexicat.cli.options.MethodOptions;
import io.lexicat.cli.options.TagOptions;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.convert.Hyphens;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.train.Experiments;
import io.lexicat.train.TaggingMethod;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What the commands that train a tagger many times are told. */
final class ExperimentOptions {
  @Parameters(paramLabel = "IN", arity = "1..*", description = "Files or folders to train on.")
  private List<Path> corpus = List.of();

  @Mixin TagOptions tags = new TagOptions();
  @Mixin EncodingOption encoding = new EncodingOption();
  @Mixin private MethodOptions methods = new MethodOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  Experiments experiments(Console console) {
    TaggingMethod method = methods.method();
    Workers workers = threads.workers();
    return new Experiments(
        tags.read(corpus, encoding, Hyphens.JOINED, console), method, workers, console.progress());
  }
}
