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
}
