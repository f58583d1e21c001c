package io.lexicat.eval;

import java.util.List;
import java.util.Locale;

/** Accuracy against categories per word at each β: table 2 of Clark and Curran (2004). */
public final class MultitagTable {
  /** The β at which to run the tagger, so that every row can be had by filtering. */
  public static final double WIDEST_BETA = 1e-5;

  private static final int NO_CUTOFF = Integer.MAX_VALUE;

  private record Level(double beta, int k) {}

  private static final List<Level> PAPER =
      List.of(
          new Level(0.1, 20),
          new Level(0.075, 20),
          new Level(0.05, 20),
          new Level(0.01, 20),
          new Level(0.01, 100),
          new Level(0.001, 100));

  /** The ambiguity of the paper's narrowest and widest levels. */
  private static final List<Double> BUDGETS = List.of(1.4, 3.5);

  private MultitagTable() {}

  /** The best tag, the paper's levels, and the levels that match the paper's ambiguity. */
  public static String of(TaggerOutput output) {
    StringBuilder table = new StringBuilder("    beta    k  cats/word  accuracy  sentences\n");
    table.append(row("best", "-", output.best()));
    PAPER.forEach(level -> table.append(row(level, output)));
    BUDGETS.forEach(tags -> table.append(row(new Level(output.betaFor(tags), NO_CUTOFF), output)));
    return table.toString();
  }

  private static String row(Level level, TaggerOutput output) {
    return row(
        String.format(Locale.ROOT, "%.5f", level.beta()),
        level.k() == NO_CUTOFF ? "-" : Integer.toString(level.k()),
        output.within(level.beta(), level.k()));
  }

  private static String row(String beta, String k, TagScore score) {
    return String.format(
        Locale.ROOT,
        "%8s %4s %10.2f %9.2f %10.2f\n",
        beta,
        k,
        score.tagsPerWord(),
        score.accuracy(),
        score.sentenceAccuracy());
  }
}
