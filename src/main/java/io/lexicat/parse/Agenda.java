package io.lexicat.parse;

import java.util.Arrays;

/** A binary heap of items by their priority. Of two that tie, the later comes first. */
final class Agenda {
  /** From the highest bits: the priority, and the complement of the item's number. */
  private long[] heap = new long[1024];

  private int size;

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void push(int item, int priority) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    long key = (long) priority << Integer.SIZE | (Integer.MAX_VALUE - item);
    int at = size++;
    for (; at > 0 && heap[(at - 1) >> 1] > key; at = (at - 1) >> 1) {
      heap[at] = heap[(at - 1) >> 1];
    }
    heap[at] = key;
  }

  /** Takes out the item of the least priority. */
  int pop() {
    int item = Integer.MAX_VALUE - (int) heap[0];
    long key = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= key) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = key;
    return item;
  }
}
