package io.lexicat.parse;

import java.util.Arrays;

/**
 * The finished items that touch each place between words from one side. Each has a run of its own
 * in one array, so that a search for partners reads memory in order.
 *
 * <p>An entry is three numbers: the item, its sign's id, and the bits by which that sign meets
 * others.
 */
final class Borders {
  static final int ENTRY = 3;

  private long[][] entries = {};
  private int[] sizes = {};

  void clear(int places) {
    if (places > sizes.length) {
      int old = sizes.length;
      sizes = new int[places];
      entries = Arrays.copyOf(entries, places);
      for (int place = old; place < places; place++) {
        entries[place] = new long[16 * ENTRY];
      }
    }
    Arrays.fill(sizes, 0, places, 0);
  }

  void add(int place, int item, int sign, long bits) {
    int at = sizes[place];
    if (at == entries[place].length) {
      entries[place] = Arrays.copyOf(entries[place], 2 * at);
    }
    long[] run = entries[place];
    run[at] = item;
    run[at + 1] = sign;
    run[at + 2] = bits;
    sizes[place] = at + ENTRY;
  }

  long[] entries(int place) {
    return entries[place];
  }

  /** How many numbers of a place's array are in use. */
  int size(int place) {
    return sizes[place];
  }
}
