package io.lexicat.eval.parse;

import static io.lexicat.parse.ParserSettings.BEAM;
import static io.lexicat.parse.ParserSettings.LEVELS;
import static io.lexicat.parse.ParserSettings.NORMAL_FORM;
import static io.lexicat.parse.ParserSettings.REPAIR;
import static io.lexicat.parse.ParserSettings.SEEN_RULES;
import static io.lexicat.parse.ParserSettings.STRATEGY;
import static io.lexicat.parse.ParserSettings.SUPERTAG_SCORED;

import io.lexicat.analysis.ClassicParser;
import io.lexicat.base.Progress;
import io.lexicat.base.Settings;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.Level;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.Strategy;
import io.lexicat.parse.loglinear.ParserModel;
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
  private static final double ALPHA = 0.001;

  private static final Workers ONE_CORE = new Workers(1);

  private final TaggedTreebank input;
  private final ParserModel model;
  private final Settings settings;
  private final Progress progress;
  private final Writer out;

  /** Takes the settings that each row varies, and where to write each line as it is ready. */
  public ParserTables(
      TaggedTreebank input, ParserModel model, Settings settings, Progress progress, Writer out) {
    this.input = input;
    this.model = model;
    this.settings = settings;
    this.progress = progress;
    this.out = out;
  }

  /** The β at which the input must be supertagged. */
  public static double widestBeta(Settings settings) {
    return Math.min(
        ParserSettings.widestBeta(settings), PAPER_LEVELS.get(PAPER_LEVELS.size() - 1).beta());
  }

  public void write() throws IOException {
    // Untimed, so that no row pays for compiling the parser.
    input.score(new ClassicParser(model, settings), ONE_CORE, progress);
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
    Settings paper =
        settings
            .with(LEVELS, PAPER_LEVELS)
            .with(BEAM, 0.0)
            .with(REPAIR, false)
            .with(SEEN_RULES, true)
            .with(NORMAL_FORM, true);
    ParseScore manyFirst = constraints("many first", paper.with(STRATEGY, Strategy.MANY_FIRST));
    Settings few = paper.with(STRATEGY, Strategy.FEW_FIRST);
    ParseScore fewFirst = constraints("few first", few);
    Settings repaired = few.with(REPAIR, true);
    row("  + chart repair", repaired);
    Settings beamed = repaired.with(BEAM, settings.get(BEAM) > 0 ? settings.get(BEAM) : ALPHA);
    row("  + beam", beamed);
    row("  + first two levels only", beamed.with(LEVELS, PAPER_LEVELS.subList(0, 2)));
    row("own levels", settings);
    row("own levels, supertag-scored", settings.with(SUPERTAG_SCORED, true));
    row("gold categories", input.withGoldCategories(), new ClassicParser(model, settings));
    levels(fewFirst, manyFirst);
    out.flush();
  }

  private ParseScore constraints(String name, Settings constrained) throws IOException {
    row(name + ", no constraints", constrained.with(SEEN_RULES, false).with(NORMAL_FORM, false));
    row("  + seen rules", constrained.with(NORMAL_FORM, false));
    return row("  + Eisner's constraints", constrained);
  }

  private ParseScore row(String name, Settings varied) throws IOException {
    return row(name, input, new ClassicParser(model, varied));
  }

  private ParseScore row(String name, TaggedTreebank sentences, ClassicParser parser)
      throws IOException {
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
