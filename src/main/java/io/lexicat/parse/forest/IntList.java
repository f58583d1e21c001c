package io.lexicat.parse.forest;

import java.util.Arrays;

/** A growing array of ints. */
public final class IntList {
  private int[] values = new int[256];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** The first place of a value from {@code from} on, or -1. */
  public int indexOf(int value, int from) {
    for (int i = from; i < size; i++) {
      if (values[i] == value) {
        return i;
      }
    }
    return -1;
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
