package io.lexicat.network;

import io.lexicat.learn.LogSpace;
import java.nio.FloatBuffer;
import java.util.Objects;

/** Numbers in rows of one width. Row {@code r} begins at {@code values[offset + r * stride]}. */
@SuppressWarnings("ArrayRecordComponent") // No one changes or compares them.
record Matrix(float[] values, int offset, int stride, int width) {

  /** A term this far below the largest adds nothing that a float can hold. */
  private static final float NEGLIGIBLE = -20;

  Matrix(float[] values, int width) {
    this(values, 0, width, width);
  }

  int rows() {
    return values.length / stride;
  }

  int start(int row) {
    return offset + row * stride;
  }

  float get(int row, int column) {
    return values[start(row) + column];
  }

  /** Some of the columns, in the same array. */
  Matrix columns(int first, int count) {
    Objects.checkFromIndexSize(first, count, width);
    return new Matrix(values, offset + first, stride, count);
  }

  /** Puts the rows there, one after another. */
  FloatBuffer putInto(FloatBuffer buffer) {
    for (int row = 0; row < rows(); row++) {
      buffer.put(values, start(row), width);
    }
    return buffer;
  }

  /** The probabilities that a row's scores stand for. */
  double[] softmax(int row) {
    int from = start(row);
    float most = largest(values, from, from + width);
    double[] weights = new double[width];
    double sum = 0;
    for (int i = 0; i < width; i++) {
      if (values[from + i] - most > NEGLIGIBLE) {
        weights[i] = LogSpace.exp(values[from + i] - most);
        sum += weights[i];
      }
    }
    double share = 1 / sum;
    for (int i = 0; i < width; i++) {
      weights[i] *= share;
    }
    return weights;
  }

  private static float largest(float[] scores, int from, int to) {
    float most = Float.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      most = scores[i] > most ? scores[i] : most;
    }
    return most;
  }

  /** Turns the scores from {@code from} up to {@code to} into log probabilities. */
  static void normalize(float[] scores, int from, int to) {
    float most = largest(scores, from, to);
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += scores[i] - most > NEGLIGIBLE ? LogSpace.exp(scores[i] - most) : 0;
    }
    float total = most + (float) LogSpace.log(sum);
    for (int i = from; i < to; i++) {
      scores[i] -= total;
    }
  }
}
