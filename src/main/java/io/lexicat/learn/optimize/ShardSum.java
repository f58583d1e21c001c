package io.lexicat.learn.optimize;

import java.io.Serializable;
import java.util.stream.IntStream;

/** The loss of some examples, and those of its derivatives that are not zero. */
public final class ShardSum implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double loss;

  /** The derivative at {@code i} is that of the weight {@code places[i]}. */
  private final int[] places;

  private final double[] derivatives;

  public ShardSum(Examples examples, double[] weights) {
    double[] gradient = new double[weights.length];
    loss =
        Likelihood.sum(examples, IntStream.range(0, examples.size()).toArray(), weights, gradient);
    places = IntStream.range(0, gradient.length).filter(i -> gradient[i] != 0).toArray();
    derivatives = IntStream.of(places).mapToDouble(i -> gradient[i]).toArray();
  }

  /** Returns the loss. */
  double addTo(double[] gradient) {
    for (int i = 0; i < places.length; i++) {
      gradient[places[i]] += derivatives[i];
    }
    return loss;
  }
}
