package io.lexicat.learn.optimize;

/** Takes an example's partial derivatives: a feature's expected value less its observed value. */
@FunctionalInterface
public interface Gradient {
  /** Adds to one weight's derivative. The same weight may come more than once. */
  void add(int weight, double amount);
}
