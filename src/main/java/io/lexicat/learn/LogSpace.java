package io.lexicat.learn;

/**
 * Exponentials and logarithms that give the same bits on every JVM, which those of {@link Math} do
 * not promise.
 */
public final class LogSpace {
  private static final int STEPS = 256;
  private static final double STEP = StrictMath.log(2) / STEPS;
  private static final double[] POWERS = new double[STEPS];
  private static final double LIMIT = 700;

  static {
    for (int i = 0; i < STEPS; i++) {
      POWERS[i] = StrictMath.exp(i * STEP);
    }
  }

  private LogSpace() {}

  /** Returns e to the {@code x} to twelve digits, several times faster than {@link StrictMath}. */
  public static double exp(double x) {
    if (!(Math.abs(x) < LIMIT)) {
      return x < 0 ? 0 : StrictMath.exp(x);
    }
    double steps = Math.rint(x * (1 / STEP));
    double rest = x - steps * STEP;
    int whole = (int) steps;
    double power = Double.longBitsToDouble((long) ((whole >> 8) + 1023) << 52);
    return power * POWERS[whole & (STEPS - 1)] * (1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6))));
  }

  /** The natural logarithm. */
  public static double log(double x) {
    return StrictMath.log(x);
  }

  /**
   * Turns the first {@code count} scores into probabilities, in place, and returns the logarithm of
   * the normalizer.
   */
  public static double softmax(double[] scores, int count) {
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      if (scores[i] > max) {
        max = scores[i];
      }
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      scores[i] = exp(scores[i] - max);
      sum += scores[i];
    }
    double share = 1 / sum;
    for (int i = 0; i < count; i++) {
      scores[i] *= share;
    }
    return max + log(sum);
  }

  /** The logarithm of the sum of two numbers that are given as logarithms. */
  public static double add(double a, double b) {
    double larger = Math.max(a, b);
    double smaller = Math.min(a, b);
    return smaller == Double.NEGATIVE_INFINITY ? larger : larger + log(1 + exp(smaller - larger));
  }
}
