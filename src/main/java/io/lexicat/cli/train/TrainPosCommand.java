package io.lexicat.cli.train;

import io.lexicat.base.Progress;
import io.lexicat.cli.options.MadeOption;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.train.TaggerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code lexicat train pos} command. */
@Command(name = "pos", description = "Trains a POS tagger. It also reads word|POS text.")
final class TrainPosCommand extends Subcommand.Simple {

  @Mixin private TrainOptions options = new TrainOptions();
  @Mixin private MadeOption made = new MadeOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() throws IOException {
    Workers workers = threads.workers();
    Path output = options.output();
    Progress progress = console.progress();
    List<TaggedSentence> corpus =
        options.reader(progress).withMade(made.wanted()).readPos(options.corpus);
    Taggers.save(new TaggerTraining(corpus, workers, progress).posTagger(), output);
  }
}
