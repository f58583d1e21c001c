package io.lexicat.learn;

import java.util.Arrays;

/** The real-valued features of one decision, each named by a hash. */
public final class Evidence {
  private int[] keys = new int[32];
  private float[] values = new float[keys.length];
  private int size;

  /** Adds a feature with the value 1. A template tells apart features with the same parts. */
  public void add(int template, long... parts) {
    addReal(1, template, parts);
  }

  public void addReal(double value, int template, long... parts) {
    long hash = Hashes.mix(0, template);
    for (long part : parts) {
      hash = Hashes.mix(hash, part);
    }
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, size + size / 2);
      values = Arrays.copyOf(values, keys.length);
    }
    keys[size] = (int) (hash >>> 32);
    values[size++] = (float) value;
  }

  int size() {
    return size;
  }

  int key(int feature) {
    return keys[feature];
  }

  float value(int feature) {
    return values[feature];
  }
}
