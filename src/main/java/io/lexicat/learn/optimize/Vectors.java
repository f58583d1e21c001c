package io.lexicat.learn.optimize;

/** Arithmetic on dense vectors of equal length. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double dot(float[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static void addScaled(double[] target, double scale, double[] addend) {
    for (int i = 0; i < target.length; i++) {
      target[i] += scale * addend[i];
    }
  }

  static void addScaled(double[] target, double scale, float[] addend) {
    for (int i = 0; i < target.length; i++) {
      target[i] += scale * addend[i];
    }
  }
}
