package io.lexicat.cli.eval;

import io.lexicat.analysis.Analyzer;
import io.lexicat.base.Setting;
import io.lexicat.base.Settings;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.eval.parse.ParseScore;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.ParserSettings;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat eval parse} command. */
@Command(name = "parse", description = "Scores the parser's dependencies, on all sentences.")
final class EvalParseCommand extends Subcommand.Simple {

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

  @Override
  protected List<Setting<?>> settings() {
    return both(
        ParserSettings.SEARCH, ParserSettings.PROBABILITIES, Analyzer.UNSURE_BELOW, Analyzer.ROLES);
  }

  @Override
  protected void run() throws IOException {
    Settings settings = given().with(ParserSettings.NBEST, oracle);
    Analyzer analyzer = gold.models.analyzer(settings, console);
    ParseScore score =
        ParseScore.of(
            transcripts ? gold.transcripts(console.progress()) : gold.read(console.progress()),
            analyzer,
            goldCategories,
            Workers.onAllCores(),
            console.progress());
    console.print(score.summary() + (byKind ? "\n" + score.dependencies().byKind() : ""));
  }
}
