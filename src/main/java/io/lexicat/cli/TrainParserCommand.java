package io.lexicat.cli;

import io.lexicat.base.Progress;
import io.lexicat.learn.Workers;
import io.lexicat.train.TaggerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat train parser} command. */
@Command(name = "parser", description = "Trains the parser's model on jackknifed supertags.")
final class TrainParserCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private TrainOptions options;
  @Mixin private ThreadsOption threads;

  @Option(
      names = "--cutoff",
      paramLabel = "N",
      description =
          "The cut-off of the supertagger that it will run with. Default: ${DEFAULT-VALUE}.")
  private int cutoff = TaggerTraining.CATEGORY_CUTOFF;

  TrainParserCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Workers workers = threads.workers();
    Path output = options.output();
    Progress progress = console.progress();
    TaggerTraining.parser(options.treebank(progress), cutoff, workers, progress).save(output);
    return ExitCode.OK;
  }
}
