package io.lexicat.cli.train;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.train.ShippedModels;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat train all} command. */
@Command(name = "all", description = "Rebuilds every shipped model and its card.")
final class TrainAllCommand extends Subcommand.Simple {

  @Parameters(paramLabel = "DATA", description = "The folder that holds masc, craft, erg and jacy.")
  private Path data = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      required = true,
      description = "Where to write the models and their cards.")
  private Path output = Path.of("");

  @Option(
      names = "--only",
      paramLabel = "GROUP",
      split = ",",
      description =
          "Rebuild only these groups: ccg (pos, en and parser), roles, references, realizer, ltag, hpsg, segmenter. The ltag group needs pos.model in FOLDER.")
  private @Nullable Set<ShippedModels.Group> groups;

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    Workers workers = threads.workers();
    TrainOptions.writable(output.resolve("pos.model"));
    new ShippedModels(data, output, workers, console.progress())
        .train(groups == null ? EnumSet.allOf(ShippedModels.Group.class) : groups);
  }
}
