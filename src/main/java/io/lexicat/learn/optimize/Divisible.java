package io.lexicat.learn.optimize;

import java.io.Serializable;

/** Examples that can be dealt out, and sent to other machines. */
public interface Divisible extends Examples, Serializable {
  /** Some of the examples, in the given order. */
  Divisible only(int[] examples);
}
