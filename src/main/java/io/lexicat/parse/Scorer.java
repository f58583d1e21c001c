package io.lexicat.parse;

/** Scores the {@link Factors factors} of one sentence. A derivation scores the sum of its own. */
@FunctionalInterface
interface Scorer {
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

  double score(long factor);

  /** Sets the scores of the factors that an index numbers, from {@code first} on. */
  default void score(LongIndex factors, int first, double[] scores) {
    for (int i = first; i < factors.size(); i++) {
      scores[i] = score(factors.key(i));
    }
  }
}
