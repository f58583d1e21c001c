package io.lexicat.learn.optimize;

import java.util.random.RandomGenerator;

/**
 * The training data of a conditional log-linear model. An example may be a word, a tag lattice or a
 * packed chart: only its loss and that loss's gradient are asked for.
 */
public interface Examples {
  /** The number of examples. */
  int size();

  /** The number of weights. */
  int dimension();

  /** Returns a loss with scratch space of its own, which one thread at a time will use. */
  Loss newLoss();

  /**
   * Returns the loss for an online pass. It may hide features at random, which keeps the model from
   * leaning on any one of them.
   */
  default Loss newOnlineLoss(RandomGenerator random) {
    return newLoss();
  }

  /** The negative log-likelihood of single examples. */
  @FunctionalInterface
  interface Loss {
    /**
     * Returns an example's loss and reports its gradient. Online training changes {@code weights}
     * as the reports come, so finish a normalization before reporting on it.
     */
    double of(int example, double[] weights, Gradient gradient);
  }
}
