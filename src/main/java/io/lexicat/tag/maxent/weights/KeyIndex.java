package io.lexicat.tag.maxent.weights;

import java.util.Arrays;

/** Numbers well-mixed keys from 0, in the order in which they come. */
public final class KeyIndex {
  /** A key in the high half and its number plus one in the low half; 0 is an empty slot. */
  private long[] slots;

  private int size;

  public KeyIndex(int expected) {
    slots = new long[Integer.highestOneBit(expected + expected / 2 + 8) * 2];
  }

  public int size() {
    return size;
  }

  /** Returns the key's number, or -1. */
  int find(int key) {
    return (int) slots[slotOf(key)] - 1;
  }

  /** Returns the key's number, which is the next one if the key is new. */
  public int add(int key) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    slots[slot] = ((long) key << 32) | ++size;
    if (size > slots.length / 3 * 2) {
      long[] old = slots;
      slots = new long[2 * old.length];
      Arrays.stream(old).filter(e -> e != 0).forEach(e -> slots[slotOf((int) (e >> 32))] = e);
    }
    return size - 1;
  }

  /** The keys by their numbers. */
  public int[] keys() {
    int[] keys = new int[size];
    for (long entry : slots) {
      if (entry != 0) {
        keys[(int) entry - 1] = (int) (entry >> 32);
      }
    }
    return keys;
  }

  private int slotOf(int key) {
    int mask = slots.length - 1;
    int slot = (key >>> 1) & mask;
    while (slots[slot] != 0 && (int) (slots[slot] >> 32) != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
