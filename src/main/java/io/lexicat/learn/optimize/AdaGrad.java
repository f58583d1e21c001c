package io.lexicat.learn.optimize;

import java.util.Random;

/**
 * Online passes with a step size for each weight. A few of them come as near to the optimum as
 * dozens of batch iterations, so they give L-BFGS its starting point and its scale.
 */
final class AdaGrad implements Gradient {
  /** Keeps a weight's first, tiny derivatives from moving it by a whole step. */
  private static final double DAMPING = 0.1;

  private final double[] weights;
  private final float[] squares;
  private final double rate;
  private final Random random = new Random(1);

  AdaGrad(double[] weights, double rate) {
    this.weights = weights;
    this.squares = new float[weights.length];
    this.rate = rate;
  }

  /** Visits each example once, in a seeded random order, and returns the sum of the losses. */
  double pass(Examples examples) {
    int[] order = new int[examples.size()];
    for (int i = 0; i < order.length; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    Examples.Loss loss = examples.newOnlineLoss(random);
    double sum = 0;
    for (int example : order) {
      sum += loss.of(example, weights, this);
    }
    return sum;
  }

  @Override
  public void add(int weight, double amount) {
    squares[weight] += (float) (amount * amount);
    weights[weight] -= rate * amount / Math.sqrt(DAMPING + squares[weight]);
  }

  /** Estimates each weight's inverse curvature from the squared derivatives of some passes. */
  double[] inverseCurvature(int passes, double variance) {
    double[] scale = new double[weights.length];
    for (int i = 0; i < scale.length; i++) {
      scale[i] = 1 / (1 / variance + squares[i] / (double) Math.max(1, passes));
    }
    return scale;
  }
}
