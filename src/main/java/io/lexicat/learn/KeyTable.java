package io.lexicat.learn;

/** Finds the place of a hash in a fixed list of them. Immutable. */
public final class KeyTable {
  private final long[] keys;

  /** A key's place plus one; 0 is an empty slot. */
  private final int[] slots;

  private final int shift;

  public KeyTable(long[] keys) {
    this.keys = keys;
    this.slots = new int[Integer.highestOneBit(keys.length + keys.length / 2 + 1) * 2];
    this.shift = Long.numberOfLeadingZeros(slots.length - 1);
    for (int place = 0; place < keys.length; place++) {
      slots[slotOf(keys[place])] = place + 1;
    }
  }

  /** The key's place, or -1. */
  public int find(long key) {
    return slots[slotOf(key)] - 1;
  }

  public long[] keys() {
    return keys;
  }

  private int slotOf(long key) {
    int slot = (int) (Hashes.mix(key >>> 32, key) >>> shift);
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
