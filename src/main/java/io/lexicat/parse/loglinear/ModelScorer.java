package io.lexicat.parse.loglinear;

import io.lexicat.score.Factors;
import io.lexicat.score.Scorer;

/** Scores one sentence's factors by a {@link ParserModel}'s weights. For one thread. */
final class ModelScorer implements Scorer {
  /** The weights of so many factors are fetched in one loop, so that the cache misses overlap. */
  private static final int BATCH = 32;

  private final Features features;
  private final short[] weights;
  private final double step;
  private final double supertagWeight;

  // By feature of a batch: the place of its weight, and then the sum of the weights before it.
  private final int[] sums = new int[BATCH * Features.MOST + 1];
  private final int[] firstFeatures = new int[BATCH + 1];

  /** Takes weights that are whole numbers of steps. */
  ModelScorer(Words words, short[] weights, double step, double supertagWeight) {
    this.features = new Features(words, weights.length);
    this.weights = weights;
    this.step = step;
    this.supertagWeight = supertagWeight;
  }

  @Override
  public double score(long factor) {
    int sum = 0;
    for (int i = features.find(factor) - 1; i >= 0; i--) {
      sum += weights[features.get(i)];
    }
    return total(factor, sum);
  }

  @Override
  public void score(long[] factors, int first, int end, double[] scores) {
    for (int from = first; from < end; from += BATCH) {
      int size = Math.min(BATCH, end - from);
      int count = 0;
      for (int i = 0; i < size; i++) {
        count += features.find(factors[from + i], sums, count);
        firstFeatures[i + 1] = count;
      }
      int sum = 0;
      for (int f = 0; f < count; f++) {
        int weight = weights[sums[f]];
        sums[f] = sum;
        sum += weight;
      }
      sums[count] = sum;
      for (int i = 0; i < size; i++) {
        scores[from + i] =
            total(factors[from + i], sums[firstFeatures[i + 1]] - sums[firstFeatures[i]]);
      }
    }
  }

  private double total(long factor, int steps) {
    return steps * step + supertagWeight * Factors.logProbability(factor);
  }
}
