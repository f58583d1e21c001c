package io.lexicat.cli.train;

import io.lexicat.base.Progress;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.MadeOption;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.train.TaggerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** The {@code lexicat train pos} command. */
@Command(name = "pos", description = "Trains a POS tagger. It also reads word|POS text.")
final class TrainPosCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private TrainOptions options = new TrainOptions();
  @Mixin private MadeOption made = new MadeOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  TrainPosCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Workers workers = threads.workers();
    Path output = options.output();
    Progress progress = console.progress();
    List<TaggedSentence> corpus =
        options.reader(progress).withMade(made.wanted()).readPos(options.corpus);
    Taggers.save(new TaggerTraining(corpus, workers, progress).posTagger(), output);
    return ExitCode.OK;
  }
}
