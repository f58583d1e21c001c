package io.lexicat.cli.eval;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.eval.parse.ForestTable;
import io.lexicat.eval.parse.TaggedTreebank;
import io.lexicat.parse.loglinear.ParserTraining;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code lexicat eval forests} command. */
@Command(
    name = "forests",
    description = "Measures the parser's training forests: table 3 of Clark and Curran (2004).")
final class EvalForestsCommand extends Subcommand.Simple {

  @Mixin private ParserGold gold;
  @Mixin private SampleOption sample;

  @Override
  protected void run() throws IOException {
    TaggedTreebank tagged = gold.tag(sample.of(gold.read(console.progress())), ParserTraining.BETA);
    console.print(
        ForestTable.of(tagged.forTraining(), gold.models.parser().rules(), console.progress()));
  }
}
