package io.lexicat.learn.optimize;

import io.lexicat.base.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Limited-memory BFGS with a backtracking line search (Nocedal and Wright 1999, chapter 9). */
final class Lbfgs {
  private static final int MEMORY = 6;
  private static final int MAX_BACKTRACKS = 30;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  private final Objective objective;
  private final double[] scale;
  private final List<Correction> history = new ArrayList<>();

  /**
   * Prepares a search.
   *
   * @param scale for each weight, a positive guess at the inverse of the objective's curvature, up
   *     to a common factor; all ones gives plain L-BFGS
   */
  public Lbfgs(Objective objective, double[] scale) {
    this.objective = objective;
    this.scale = scale;
  }

  /**
   * Moves {@code weights} towards the minimum and returns the value there. Stops after {@code
   * iterations}, or when one lowers the value by less than the share {@code tolerance} of it.
   */
  public double minimize(double[] weights, int iterations, double tolerance, Progress.Task task) {
    history.clear();
    int size = weights.length;
    double[] gradient = new double[size];
    double[] nextGradient = new double[size];
    double[] next = new double[size];
    double[] direction = new double[size];
    double value = objective.evaluate(weights, gradient);
    for (int iteration = 0; iteration < iterations; iteration++) {
      findDirection(gradient, direction);
      double slope = Vectors.dot(gradient, direction);
      if (!(slope < 0)) {
        break;
      }
      double step = history.isEmpty() ? firstStep(value, slope) : 1;
      double nextValue;
      for (int tries = 0; ; tries++) {
        System.arraycopy(weights, 0, next, 0, size);
        Vectors.addScaled(next, step, direction);
        nextValue = objective.evaluate(next, nextGradient);
        if (nextValue <= value + SUFFICIENT_DECREASE * step * slope) {
          break;
        }
        if (tries == MAX_BACKTRACKS) {
          return value;
        }
        step = shorten(step, slope, nextValue - value);
      }
      remember(weights, next, gradient, nextGradient);
      System.arraycopy(next, 0, weights, 0, size);
      System.arraycopy(nextGradient, 0, gradient, 0, size);
      boolean converged = value - nextValue <= tolerance * Math.abs(value);
      value = nextValue;
      task.note(String.format(Locale.ROOT, "loss %.1f", value));
      task.step(1);
      if (converged && iteration > 0) {
        break;
      }
    }
    return value;
  }

  /** With no curvature known yet, aims to take a twentieth off the value. */
  private static double firstStep(double value, double slope) {
    return Math.min(1, Math.max(1, 0.05 * Math.abs(value)) / -slope);
  }

  /** The minimum of the parabola through what is known, kept within safe bounds. */
  private static double shorten(double step, double slope, double rise) {
    double minimum = -slope * step * step / (2 * (rise - slope * step));
    return minimum > 0.1 * step ? Math.min(minimum, 0.5 * step) : 0.1 * step;
  }

  /** The two-loop recursion. */
  private void findDirection(double[] gradient, double[] direction) {
    for (int i = 0; i < direction.length; i++) {
      direction[i] = -gradient[i];
    }
    double[] alphas = new double[history.size()];
    for (int k = history.size() - 1; k >= 0; k--) {
      Correction correction = history.get(k);
      alphas[k] = Vectors.dot(correction.move, direction) / correction.curvature;
      Vectors.addScaled(direction, -alphas[k], correction.change);
    }
    double gamma = history.isEmpty() ? 1 : history.get(history.size() - 1).gamma;
    for (int i = 0; i < direction.length; i++) {
      direction[i] *= gamma * scale[i];
    }
    for (int k = 0; k < history.size(); k++) {
      Correction correction = history.get(k);
      double beta = Vectors.dot(correction.change, direction) / correction.curvature;
      Vectors.addScaled(direction, alphas[k] - beta, correction.move);
    }
  }

  private void remember(double[] from, double[] to, double[] gradient, double[] nextGradient) {
    Correction correction =
        history.size() == MEMORY ? history.remove(0) : new Correction(from.length);
    double curvature = 0;
    double norm = 0;
    for (int i = 0; i < from.length; i++) {
      float move = (float) (to[i] - from[i]);
      float change = (float) (nextGradient[i] - gradient[i]);
      correction.move[i] = move;
      correction.change[i] = change;
      curvature += (double) move * change;
      norm += scale[i] * change * change;
    }
    // A pair without positive curvature would make the next direction climb.
    if (curvature > 0) {
      correction.curvature = curvature;
      correction.gamma = curvature / norm;
      history.add(correction);
    }
  }

  /** One step and the gradient's change over it, in single precision to halve the memory. */
  private static final class Correction {
    final float[] move;
    final float[] change;
    double curvature;
    double gamma;

    Correction(int size) {
      move = new float[size];
      change = new float[size];
    }
  }
}
