package io.lexicat.learn;

import java.util.Arrays;
import java.util.List;

/**
 * The negative log-likelihood of some examples under a Gaussian prior (Clark and Curran 2004,
 * equation 2).
 *
 * <p>Floating-point sums depend on their order. So the examples are dealt into a fixed number of
 * shards, whose sums are added in a fixed order: every bit of the result is the same for any number
 * of threads.
 */
public final class Likelihood implements Objective {
  private static final int SHARDS = 16;
  private static final int RUN = 8;

  private final Examples examples;
  private final double variance;
  private final Workers workers;
  private final double[][] shardGradients;

  /** Takes the prior's variance, the paper's σ². An instance serves one caller at a time. */
  public Likelihood(Examples examples, double variance, Workers workers) {
    if (!(variance > 0)) {
      throw new IllegalArgumentException("the prior's variance must be positive: " + variance);
    }
    this.examples = examples;
    this.variance = variance;
    this.workers = workers;
    this.shardGradients = new double[Math.min(SHARDS, workers.threads())][examples.dimension()];
  }

  @Override
  public double evaluate(double[] weights, double[] gradient) {
    double value = 0;
    for (int i = 0; i < weights.length; i++) {
      gradient[i] = weights[i] / variance;
      value += 0.5 * weights[i] * gradient[i];
    }
    for (int done = 0; done < SHARDS; done += shardGradients.length) {
      int first = done;
      int count = Math.min(shardGradients.length, SHARDS - done);
      List<Double> losses = workers.map(count, i -> sum(first + i, weights, shardGradients[i]));
      for (int i = 0; i < count; i++) {
        value += losses.get(i);
        Vectors.addScaled(gradient, 1, shardGradients[i]);
      }
    }
    return value;
  }

  /** Shards take short runs of examples in turn, so that they are equally hard. */
  private double sum(int shard, double[] weights, double[] gradient) {
    Arrays.fill(gradient, 0);
    Examples.Loss loss = examples.newLoss();
    Gradient sink = (weight, amount) -> gradient[weight] += amount;
    double sum = 0;
    for (int start = shard * RUN; start < examples.size(); start += SHARDS * RUN) {
      for (int i = start; i < Math.min(start + RUN, examples.size()); i++) {
        sum += loss.of(i, weights, sink);
      }
    }
    return sum;
  }
}
