package io.lexicat.tag.maxent.weights;

import io.lexicat.learn.LogSpace;

/** A tag's probability as a share of the best tag's, from how far its score is below that one's. */
public final class Shares {
  /** A tag this far below the best adds nothing that counts to the normalizer. */
  private static final int NEGLIGIBLE = 16 * PackedScorer.PER_NAT;

  private static final float[] BY_STEP = new float[NEGLIGIBLE / PackedScorer.PER_STEP + 1];

  static {
    for (int step = 0; step < BY_STEP.length - 1; step++) {
      BY_STEP[step] = (float) LogSpace.exp(-step * Weights.STEP);
    }
  }

  private Shares() {}

  /** The share to four digits. */
  public static float of(int below) {
    return below < NEGLIGIBLE
        ? rough(below)
        : (float) LogSpace.exp(-below / (double) PackedScorer.PER_NAT);
  }

  /** The same without a branch, and zero if it is negligible. */
  public static float rough(int below) {
    int within = Math.min(below & Integer.MAX_VALUE, NEGLIGIBLE);
    return BY_STEP[within / PackedScorer.PER_STEP]
        * (1 - (within & (PackedScorer.PER_STEP - 1)) * (1f / PackedScorer.PER_NAT));
  }
}
