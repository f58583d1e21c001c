package io.lexicat.eval;

import io.lexicat.base.Progress;
import io.lexicat.learn.Workers;
import io.lexicat.parse.Level;
import io.lexicat.parse.Parser;
import io.lexicat.parse.ParserModel;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.Strategy;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Tables 4 and 5 of Clark and Curran (2004): what each constraint and strategy costs and gives. */
public final class ParserTables {
  private static final List<Level> PAPER_LEVELS =
      Stream.of("0.1:20", "0.075:20", "0.05:20", "0.01:20", "0.01:100").map(Level::parse).toList();

  /** The α of the rows with a beam, unless the settings have one. */
  private static final double BEAM = 0.001;

  private static final Workers ONE_CORE = new Workers(1);

  private final ParserInput input;
  private final ParserModel model;
  private final ParserSettings settings;
  private final Progress progress;
  private final Writer out;

  /** Takes the settings that each row varies, and where to write each line as it is ready. */
  public ParserTables(
      ParserInput input,
      ParserModel model,
      ParserSettings settings,
      Progress progress,
      Writer out) {
    this.input = input;
    this.model = model;
    this.settings = settings;
    this.progress = progress;
    this.out = out;
  }

  /** The β at which the input must be supertagged. */
  public static double widestBeta(ParserSettings settings) {
    return Math.min(settings.widestBeta(), PAPER_LEVELS.get(PAPER_LEVELS.size() - 1).beta());
  }

  public void write() throws IOException {
    // Untimed, so that no row pays for compiling the parser.
    input.score(Parser.of(model, settings), ONE_CORE, progress);
    out.write(
        String.format(
            Locale.ROOT,
            "%-36s %8s %8s %8s %8s %7s %7s\n",
            "",
            "seconds",
            "sents/s",
            "words/s",
            "chart",
            "full",
            "F1"));
    ParserSettings paper =
        settings
            .withLevels(PAPER_LEVELS)
            .withBeam(0)
            .withRepair(false)
            .withSeenRules(true)
            .withNormalForm(true);
    ParseScore manyFirst = constraints("many first", paper.withStrategy(Strategy.MANY_FIRST));
    ParserSettings few = paper.withStrategy(Strategy.FEW_FIRST);
    ParseScore fewFirst = constraints("few first", few);
    ParserSettings repaired = few.withRepair(true);
    row("  + chart repair", repaired);
    ParserSettings beamed = repaired.withBeam(settings.beam() > 0 ? settings.beam() : BEAM);
    row("  + beam", beamed);
    row("  + first two levels only", beamed.withLevels(PAPER_LEVELS.subList(0, 2)));
    row("own levels", settings);
    row("own levels, supertag-scored", settings.withSupertagScored(true));
    row("gold categories", input.withGoldCategories(), Parser.of(model, settings));
    levels(fewFirst, manyFirst);
    out.flush();
  }

  private ParseScore constraints(String name, ParserSettings constrained) throws IOException {
    row(name + ", no constraints", constrained.withSeenRules(false).withNormalForm(false));
    row("  + seen rules", constrained.withNormalForm(false));
    return row("  + Eisner's constraints", constrained);
  }

  private ParseScore row(String name, ParserSettings varied) throws IOException {
    return row(name, input, Parser.of(model, varied));
  }

  private ParseScore row(String name, ParserInput sentences, Parser parser) throws IOException {
    ParseScore score = sentences.score(parser, ONE_CORE, progress);
    out.write(
        String.format(
            Locale.ROOT,
            "%-36s %8.1f %8.0f %8.0f %8.0f %7.2f %7.2f\n",
            name,
            score.seconds(),
            score.sentencesPerSecond(),
            score.wordsPerSecond(),
            score.meanChartSize(),
            score.coverage(),
            score.dependencies().labelled().f1()));
    out.flush();
    return score;
  }

  private void levels(ParseScore fewFirst, ParseScore manyFirst) throws IOException {
    out.write(
        String.format(
            Locale.ROOT,
            "\n%-14s %10s %10s %10s\n",
            "parsed at",
            "cats/word",
            "few first",
            "many first"));
    double fewRest = fewFirst.coverage();
    double manyRest = manyFirst.coverage();
    for (Level level : PAPER_LEVELS) {
      out.write(
          String.format(
              Locale.ROOT,
              "%-14s %10.2f %10.2f %10.2f\n",
              level,
              input.categoriesPerWord(level),
              fewFirst.coverageAt(level),
              manyFirst.coverageAt(level)));
      fewRest -= fewFirst.coverageAt(level);
      manyRest -= manyFirst.coverageAt(level);
    }
    String rest = "%-25s %10.2f %10.2f\n";
    out.write(
        String.format(
            Locale.ROOT, rest, "narrower, to fit", Math.abs(fewRest), Math.abs(manyRest)));
    out.write(
        String.format(
            Locale.ROOT,
            rest,
            "no full parse",
            100 - fewFirst.coverage(),
            100 - manyFirst.coverage()));
  }
}
