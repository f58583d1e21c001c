package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.learn.LogSpace;
import io.lexicat.score.Factors;

/**
 * A category that a word may have.
 *
 * @param surprisal the negative logarithm of its probability, in {@link #UNIT}s
 * @param cost what the chart counts for using it: its surprisal less that of the word's best
 * @param level the first of the levels that has it
 */
record Candidate(Category category, int surprisal, int cost, int level) {
  static final int UNIT = Factors.UNIT;

  private static final double LEAST_PROBABILITY = 1e-12;

  /** The surprisal of a probability; one that is out of range counts as the nearest in range. */
  static int surprisalOf(double probability) {
    double bounded = probability > LEAST_PROBABILITY ? Math.min(probability, 1) : LEAST_PROBABILITY;
    // The quick logarithm may differ among JVMs in its last bit, which matters only near a half.
    double quick = -Math.log(bounded) * UNIT;
    boolean isClear = Math.abs(quick - Math.rint(quick)) < 0.4999;
    return (int) Math.round(isClear ? quick : -LogSpace.log(bounded) * UNIT);
  }
}
