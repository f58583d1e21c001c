package io.lexicat.cli.eval;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.eval.TypeScore;
import io.lexicat.train.Experiments;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The {@code lexicat eval folds} command. */
@Command(name = "folds", description = "Cross-validates a tagging method.")
final class EvalFoldsCommand extends Subcommand.Simple {

  @Mixin private ExperimentOptions options = new ExperimentOptions();

  @Option(names = "--folds", paramLabel = "N", description = "How many folds. Default: 10.")
  private int folds = 10;

  @Override
  protected void run() throws IOException {
    if (folds < 2) {
      throw new ParameterException(command.commandLine(), "--folds takes 2 or more, not " + folds);
    }
    Experiments experiments = options.experiments(console);
    List<TypeScore> scores = new ArrayList<>();
    for (int fold = 0; fold < folds; fold++) {
      scores.add(experiments.fold(fold, folds));
      console.print(
          (fold == 0 ? TypeScore.HEADER : "") + scores.get(fold).row("fold " + (fold + 1)));
    }
    TypeScore all = scores.stream().reduce(TypeScore::plus).orElseThrow();
    console.print(all.row("all") + all.counts());
  }
}
