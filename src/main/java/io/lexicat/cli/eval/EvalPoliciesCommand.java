package io.lexicat.cli.eval;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.eval.parse.ParserJudge;
import io.lexicat.learn.optimize.Workers;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat eval policies} command. */
@Command(
    name = "policies",
    description =
        "Feeds each ambiguity policy's categories to the parser, and lets it choose the features to neutralize.")
final class EvalPoliciesCommand extends Subcommand.Simple {

  @Mixin private ParserGold gold;
  @Mixin private SampleOption sample;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Neutralize up to N features. Default: ${DEFAULT-VALUE}.")
  private int depth = 5;

  @Override
  protected void run() throws IOException {
    var judge =
        new ParserJudge(
            gold.models.posTagger(),
            gold.models.supertagger(),
            gold.models.parser(),
            Workers.onAllCores());
    judge.write(
        sample.of(gold.read(console.progress())), depth, console.progress(), console.results());
  }
}
