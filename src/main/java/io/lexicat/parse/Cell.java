package io.lexicat.parse;

import java.util.Arrays;

/** The signs of the one chart cell that is being filled, each with its least cost so far. */
final class Cell {
  private static final int ABSENT = Integer.MAX_VALUE;

  private Sign[] signs = new Sign[64];
  private int size;

  // Both by the sign's id.
  private int[] costs = {};
  private boolean[] improved = {};

  private boolean anyImproved;

  void clear() {
    while (size > 0) {
      int id = signs[--size].id;
      costs[id] = ABSENT;
      improved[id] = false;
    }
    anyImproved = false;
  }

  /** Puts back an entry that a narrower level found. */
  void restore(Sign sign, int cost) {
    if (sign.id >= costs.length) {
      int known = costs.length;
      costs = Arrays.copyOf(costs, 2 * sign.id + 1);
      improved = Arrays.copyOf(improved, costs.length);
      Arrays.fill(costs, known, costs.length, ABSENT);
    }
    if (costs[sign.id] == ABSENT) {
      if (size == signs.length) {
        signs = Arrays.copyOf(signs, 2 * size);
      }
      signs[size++] = sign;
    }
    costs[sign.id] = cost;
  }

  /** Whether a sign is not yet here at this cost or less. */
  boolean lacks(int id, int cost) {
    return id >= costs.length || cost < costs[id];
  }

  /** Enters a sign and what the unary rules make of it, unless it is here at no greater cost. */
  void offer(Sign sign, int cost) {
    if (lacks(sign.id, cost)) {
      restore(sign, cost);
      improved[sign.id] = true;
      anyImproved = true;
      for (Step change : sign.changes) {
        offer(change.result(), cost);
      }
    }
  }

  /** Orders the signs by rank, so that nothing later depends on the order in which they came. */
  void sort() {
    for (int i = 1; i < size; i++) {
      Sign sign = signs[i];
      int place = i;
      for (; place > 0 && signs[place - 1].rank > sign.rank; place--) {
        signs[place] = signs[place - 1];
      }
      signs[place] = sign;
    }
  }

  int size() {
    return size;
  }

  Sign sign(int index) {
    return signs[index];
  }

  int cost(Sign sign) {
    return costs[sign.id];
  }

  boolean improved(Sign sign) {
    return improved[sign.id];
  }

  boolean anyImproved() {
    return anyImproved;
  }
}
