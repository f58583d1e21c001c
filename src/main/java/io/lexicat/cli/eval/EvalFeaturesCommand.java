package io.lexicat.cli.eval;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.SupertagGold;
import io.lexicat.eval.FeatureTables;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code lexicat eval features} command. */
@Command(
    name = "features",
    description =
        "Searches for the supertag features to neutralize, and prints Toussenel's tables.")
final class EvalFeaturesCommand extends Subcommand.Simple {

  @Mixin private SupertagGold gold = new SupertagGold();

  @Override
  protected void run() throws IOException {
    console.print(new FeatureTables(gold.supertagger(), gold.trial(console)).all());
  }
}
