package io.lexicat.score;

/**
 * Scores the {@link Factors factors} of one sentence, whatever kind of model is behind it. A
 * derivation scores the sum of its own. One thread uses a scorer.
 */
@FunctionalInterface
public interface Scorer {

  /**
   * The supertags' log probability. Ties go to fewer unary rules, and then to attachment to the
   * nearer word.
   */
  Scorer SUPERTAGS =
      factor ->
          switch (Factors.kind(factor)) {
            case CHANGE -> -0x1p-12;
            case LINK, CONJUNCT_HEADS ->
                -0x1p-20 * (Factors.second(factor) - Factors.first(factor));
            default -> Factors.logProbability(factor);
          };

  /** Gives the scorer of a sentence, or of a piece of one that is too long for a chart. */
  @FunctionalInterface
  interface Source {
    /** The scorer counts positions from {@code start}. */
    Scorer of(int start, int end);
  }

  /** What a chart adds to its supertags' costs for a phrase over some words. */
  @FunctionalInterface
  interface SpanCosts {
    SpanCosts NONE = (start, end) -> 0;

    /** From 0, in {@link Factors#UNIT}s. */
    int of(int start, int end);
  }

  double score(long factor);

  /** Sets the scores of the factors from {@code from} up to {@code to}. */
  default void score(long[] factors, int from, int to, double[] scores) {
    for (int i = from; i < to; i++) {
      scores[i] = score(factors[i]);
    }
  }

  /** A step of at most this probability may be left out of the dependencies' probabilities. */
  default double negligible() {
    return 0;
  }

  /**
   * Guides the chart, which keeps only the derivations that are nearly as cheap as the cheapest.
   * The costs are no part of a derivation's score.
   */
  default SpanCosts spanCosts() {
    return SpanCosts.NONE;
  }
}
