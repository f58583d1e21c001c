package io.lexicat.parse.forest;

import io.lexicat.learn.Hashes;
import java.util.Arrays;

/** Numbers keys from 0, in the order in which they come. Clearing it costs only what it holds. */
public final class LongIndex {
  /** A key's number plus one; 0 is an empty slot. */
  private int[] slots = new int[1 << 10];

  private long[] keys = new long[slots.length / 2];
  private int size;

  public int size() {
    return size;
  }

  public long key(int number) {
    return keys[number];
  }

  /** The keys by their numbers, in an array that may be longer and must not be changed. */
  long[] shared() {
    return keys;
  }

  long[] keys() {
    return Arrays.copyOf(keys, size);
  }

  /** Returns the key's number, which is the old {@link #size} if the key is new. */
  public int add(long key) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    keys[size] = key;
    slots[slot] = ++size;
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      slots = new int[4 * size];
      for (int i = 0; i < size; i++) {
        slots[slotOf(keys[i])] = i + 1;
      }
    }
    return size - 1;
  }

  public void clear() {
    if (size > slots.length / 64) {
      Arrays.fill(slots, 0);
      size = 0;
    }
    // Newest first, so that no probe sequence is broken before its key is found.
    while (size > 0) {
      slots[slotOf(keys[--size])] = 0;
    }
  }

  private int slotOf(long key) {
    int mask = slots.length - 1;
    int slot = (int) (Hashes.mix(key >>> 32, key) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
