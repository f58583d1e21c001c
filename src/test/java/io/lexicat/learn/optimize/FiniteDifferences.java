package io.lexicat.learn.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;

/** Holds a model's gradient to the slope of its loss. */
public final class FiniteDifferences {
  private static final double STEP = 1e-5;

  private FiniteDifferences() {}

  /** Checks, at random weights, a sample of the derivatives that the examples bear on. */
  public static void check(Examples examples, long seed, double tolerance) {
    Random random = new Random(seed);
    double[] weights = random.doubles(examples.dimension(), -0.05, 0.05).toArray();
    Objective objective = new Likelihood(examples, 2, new Workers(1));
    double[] gradient = new double[weights.length];
    objective.evaluate(weights, gradient);
    int[] used =
        IntStream.range(0, weights.length).filter(i -> gradient[i] != weights[i] / 2).toArray();
    assertThat(used).isNotEmpty();
    double[] unused = new double[weights.length];
    for (int trial = 0; trial < 20; trial++) {
      int i = used[random.nextInt(used.length)];
      double weight = weights[i];
      weights[i] = weight + STEP;
      double above = objective.evaluate(weights, unused);
      weights[i] = weight - STEP;
      double below = objective.evaluate(weights, unused);
      weights[i] = weight;
      assertThat(gradient[i]).isCloseTo((above - below) / (2 * STEP), within(tolerance));
    }
  }
}
