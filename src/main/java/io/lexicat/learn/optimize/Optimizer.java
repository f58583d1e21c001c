package io.lexicat.learn.optimize;

import io.lexicat.base.Progress;
import java.util.Locale;

/**
 * Fits a log-linear model: online passes for a warm start, then L-BFGS on the likelihood under a
 * Gaussian prior. The weights are the same, bit for bit, on each run and for any number of threads.
 *
 * @param passes the number of AdaGrad passes, which use one thread and no prior
 * @param rate AdaGrad's step size
 * @param iterations the greatest number of L-BFGS iterations, which use all the workers
 * @param variance the prior's variance
 */
public record Optimizer(int passes, double rate, int iterations, double variance) {
  private static final double TOLERANCE = 1e-5;

  public Optimizer {
    if (passes < 0 || iterations < 0 || !(rate > 0) || !(variance > 0)) {
      throw new IllegalArgumentException(
          "passes and iterations must not be negative; rate and variance must be positive");
    }
  }

  /** Online passes alone. */
  public static Optimizer adaGrad(int passes, double rate) {
    return new Optimizer(passes, rate, 0, 1);
  }

  /** These passes, and then L-BFGS. */
  public Optimizer thenLbfgs(int iterations, double variance) {
    return new Optimizer(passes, rate, iterations, variance);
  }

  /** The same without L-BFGS: a rougher model in a fraction of the time. */
  public Optimizer onlineOnly() {
    return new Optimizer(passes, rate, 0, variance);
  }

  /** The most steps that {@link #fit} reports to its task. */
  public int steps() {
    return passes + iterations;
  }

  /** Improves {@code weights} in place, starting from the values that they have. */
  public void fit(Examples examples, double[] weights, Workers workers, Progress.Task task) {
    if (weights.length != examples.dimension()) {
      throw new IllegalArgumentException(
          weights.length + " weights for " + examples.dimension() + " features");
    }
    AdaGrad online = new AdaGrad(weights, rate);
    for (int pass = 0; pass < passes; pass++) {
      task.note(String.format(Locale.ROOT, "loss %.1f", online.pass(examples)));
      task.step(1);
    }
    if (iterations > 0) {
      Objective objective = new Likelihood(examples, variance, workers);
      new Lbfgs(objective, online.inverseCurvature(passes, variance))
          .minimize(weights, iterations, TOLERANCE, task);
    }
  }
}
