package io.lexicat.learn.optimize;

/** A differentiable function to minimize. */
@FunctionalInterface
interface Objective {
  /** Returns the value at {@code weights}, and overwrites {@code gradient} with the gradient. */
  double evaluate(double[] weights, double[] gradient);
}
