package io.lexicat.cli;

import io.lexicat.base.Progress;
import io.lexicat.format.TaggedCorpus;
import io.lexicat.learn.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.Taggers;
import io.lexicat.tag.maxent.FeatureSet;
import io.lexicat.train.TaggerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat train supertagger} command. */
@Command(name = "supertagger", description = "Trains a CCG supertagger on jackknifed POS tags.")
final class TrainSupertaggerCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private TrainOptions options = new TrainOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--cutoff",
      paramLabel = "N",
      description = "Leave out categories seen fewer than N times (default: ${DEFAULT-VALUE}).")
  private int cutoff = TaggerTraining.CATEGORY_CUTOFF;

  @Option(
      names = "--window-only",
      description = "Use only the words and POS tags of a five-word window, as the paper does.")
  private boolean windowOnly;

  TrainSupertaggerCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Workers workers = threads.workers();
    Path output = options.output();
    Progress progress = console.progress();
    List<TaggedSentence> corpus = TaggedCorpus.read(options.corpus, options.hyphens, progress);
    FeatureSet features = windowOnly ? FeatureSet.WINDOW : FeatureSet.SUPERTAG;
    Taggers.save(
        new TaggerTraining(corpus, features, cutoff, workers, progress).supertagger(), output);
    return ExitCode.OK;
  }
}
