package io.lexicat.cli.eval;

import io.lexicat.analysis.Analyzer;
import io.lexicat.base.Settings;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.SettingFlags;
import io.lexicat.eval.parse.ParseScore;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.ParserSettings;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code lexicat eval parse} command. */
@Command(name = "parse", description = "Scores the parser's dependencies, on all sentences.")
final class EvalParseCommand implements Callable<Integer> {
  private final Console console;
  private SettingFlags flags;

  @Mixin private ParserGold gold;

  @Option(names = "--gold-categories", description = "Give the parser the right categories.")
  private boolean goldCategories;

  @Option(
      names = "--transcripts",
      description = "Put the Penn trees in lower case, and take out their punctuation.")
  private boolean transcripts;

  @Option(names = "--by-kind", description = "Also score each slot of each category.")
  private boolean byKind;

  @Option(
      names = "--oracle",
      paramLabel = "N",
      description =
          "Also score the one of each sentence's N best parses that is nearest to the gold.")
  private int oracle = 1;

  EvalParseCommand(Console console) {
    this.console = console;
  }

  @Spec
  void declare(CommandSpec spec) {
    flags =
        new SettingFlags(
            spec,
            List.of(ParserSettings.PROBABILITIES, Analyzer.UNSURE_BELOW, Analyzer.ROLES),
            ParserSettings.SEARCH);
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = flags.given().with(ParserSettings.NBEST, oracle);
    Analyzer analyzer = gold.models.analyzer(settings, console);
    ParseScore score =
        ParseScore.of(
            transcripts ? gold.transcripts(console.progress()) : gold.read(console.progress()),
            analyzer,
            goldCategories,
            Workers.onAllCores(),
            console.progress());
    console.print(score.summary() + (byKind ? "\n" + score.dependencies().byKind() : ""));
    return ExitCode.OK;
  }
}
