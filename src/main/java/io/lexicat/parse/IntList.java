package io.lexicat.parse;

import java.util.Arrays;

/** A growing array of ints. */
final class IntList {
  private int[] values = new int[256];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** The first place of a value from {@code from} on, or -1. */
  int indexOf(int value, int from) {
    for (int i = from; i < size; i++) {
      if (values[i] == value) {
        return i;
      }
    }
    return -1;
  }

  void set(int index, int value) {
    values[index] = value;
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
