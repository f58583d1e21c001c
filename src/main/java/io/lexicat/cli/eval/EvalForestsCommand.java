package io.lexicat.cli.eval;

import io.lexicat.cli.options.Console;
import io.lexicat.eval.parse.ForestTable;
import io.lexicat.eval.parse.TaggedTreebank;
import io.lexicat.parse.loglinear.ParserTraining;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** The {@code lexicat eval forests} command. */
@Command(
    name = "forests",
    description = "Measures the parser's training forests: table 3 of Clark and Curran (2004).")
final class EvalForestsCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private ParserGold gold;
  @Mixin private SampleOption sample;

  EvalForestsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    TaggedTreebank tagged = gold.tag(sample.of(gold.read(console.progress())), ParserTraining.BETA);
    console.print(
        ForestTable.of(tagged.forTraining(), gold.models.parser().rules(), console.progress()));
    return ExitCode.OK;
  }
}
