package io.lexicat.cli.eval;

import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.SupertagGold;
import io.lexicat.eval.FeatureTables;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** The {@code lexicat eval features} command. */
@Command(
    name = "features",
    description =
        "Searches for the supertag features to neutralize, and prints Toussenel's tables.")
final class EvalFeaturesCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private SupertagGold gold = new SupertagGold();

  EvalFeaturesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    console.print(new FeatureTables(gold.supertagger(), gold.trial(console)).all());
    return ExitCode.OK;
  }
}
