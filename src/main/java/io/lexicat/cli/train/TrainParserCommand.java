package io.lexicat.cli.train;

import io.lexicat.base.Progress;
import io.lexicat.base.Setting;
import io.lexicat.cli.options.MadeOption;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.ParserSettings;
import io.lexicat.score.SearchDefaults;
import io.lexicat.train.TaggerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat train parser} command. */
@Command(name = "parser", description = "Trains the parser's model on jackknifed supertags.")
final class TrainParserCommand extends Subcommand.Simple {

  @Mixin private TrainOptions options;
  @Mixin private MadeOption made = new MadeOption();
  @Mixin private ThreadsOption threads;

  @Option(
      names = "--cutoff",
      paramLabel = "N",
      description =
          "The cut-off of the supertagger that it will run with. Default: ${DEFAULT-VALUE}.")
  private int cutoff = TaggerTraining.CATEGORY_CUTOFF;

  @Override
  protected List<Setting<?>> settings() {
    return List.of(ParserSettings.LEVELS, ParserSettings.FOREST_BEAM);
  }

  @Override
  protected void run() throws IOException {
    Workers workers = threads.workers();
    Path output = options.output();
    Progress progress = console.progress();
    SearchDefaults search = ParserSettings.toStore(given());
    TaggerTraining.parser(
            made.wanted() ? options.treebankWithMade(progress) : options.treebank(progress),
            cutoff,
            workers,
            progress)
        .with(search)
        .save(output);
  }
}
