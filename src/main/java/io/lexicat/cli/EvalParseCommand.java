package io.lexicat.cli;

import io.lexicat.eval.ParseScore;
import io.lexicat.eval.ParserInput;
import io.lexicat.learn.Workers;
import io.lexicat.parse.Parser;
import io.lexicat.parse.ParserSettings;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat eval parse} command. */
@Command(name = "parse", description = "Scores the parser's dependencies, on all sentences.")
final class EvalParseCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private ParserGold gold;

  @Option(names = "--gold-categories", description = "Give the parser the right categories.")
  private boolean goldCategories;

  @Option(names = "--by-kind", description = "Also score each slot of each category.")
  private boolean byKind;

  @Mixin private SearchOptions search;

  EvalParseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    ParserSettings settings = search.settings();
    Parser parser = Parser.of(gold.models.parser(), settings);
    ParserInput input = gold.tag(gold.read(console.progress()), settings.widestBeta());
    ParseScore score =
        (goldCategories ? input.withGoldCategories() : input)
            .score(parser, Workers.onAllCores(), console.progress());
    console.print(score.summary() + (byKind ? "\n" + score.dependencies().byKind() : ""));
    return ExitCode.OK;
  }
}
