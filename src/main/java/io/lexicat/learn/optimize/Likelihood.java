package io.lexicat.learn.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The negative log-likelihood of some examples under a Gaussian prior (Clark and Curran 2004,
 * equation 2).
 *
 * <p>Floating-point sums depend on their order. So the examples are dealt into a fixed number of
 * shards, whose sums are added in a fixed order: every bit of the result is the same for any number
 * of threads.
 */
final class Likelihood implements Objective {
  private static final int SHARDS = 16;
  private static final int RUN = 8;

  private final Examples examples;
  private final double variance;
  private final Workers workers;
  private final double[][] shardGradients;
  private final Optional<Cluster.Placed> placed;

  /** Takes the prior's variance, the paper's σ². An instance serves one caller at a time. */
  public Likelihood(Examples examples, double variance, Workers workers) {
    if (!(variance > 0)) {
      throw new IllegalArgumentException("the prior's variance must be positive: " + variance);
    }
    this.examples = examples;
    this.variance = variance;
    this.workers = workers;
    this.shardGradients = new double[Math.min(SHARDS, workers.threads())][examples.dimension()];
    this.placed =
        examples instanceof Divisible whole
            ? workers
                .cluster()
                .map(
                    cluster ->
                        cluster.place(
                            IntStream.range(0, SHARDS)
                                .mapToObj(shard -> whole.only(shard(shard, whole.size())))
                                .toList()))
            : Optional.empty();
  }

  @Override
  public double evaluate(double[] weights, double[] gradient) {
    double value = 0;
    for (int i = 0; i < weights.length; i++) {
      gradient[i] = weights[i] / variance;
      value += 0.5 * weights[i] * gradient[i];
    }
    if (placed.isPresent()) {
      for (ShardSum sum : placed.get().sums(weights)) {
        value += sum.addTo(gradient);
      }
      return value;
    }
    for (int done = 0; done < SHARDS; done += shardGradients.length) {
      int first = done;
      int count = Math.min(shardGradients.length, SHARDS - done);
      List<Double> losses =
          workers.map(
              count,
              i -> sum(examples, shard(first + i, examples.size()), weights, shardGradients[i]));
      for (int i = 0; i < count; i++) {
        value += losses.get(i);
        Vectors.addScaled(gradient, 1, shardGradients[i]);
      }
    }
    return value;
  }

  /** Shards take short runs of examples in turn, so that they are equally hard. */
  private static int[] shard(int shard, int size) {
    return IntStream.range(0, size).filter(i -> i / RUN % SHARDS == shard).toArray();
  }

  static double sum(Examples examples, int[] chosen, double[] weights, double[] gradient) {
    Arrays.fill(gradient, 0);
    Examples.Loss loss = examples.newLoss();
    Gradient sink = (weight, amount) -> gradient[weight] += amount;
    double sum = 0;
    for (int i : chosen) {
      sum += loss.of(i, weights, sink);
    }
    return sum;
  }
}
