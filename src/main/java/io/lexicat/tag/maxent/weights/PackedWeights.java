package io.lexicat.tag.maxent.weights;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A trained pass's weights, laid out for tagging. Immutable.
 *
 * <p>A cell is an int: a flag that ends its row, a label, and a weight in {@link Weights#STEP}s. A
 * row of one cell stands in its key's slot, so that most features cost one cache miss. A long row
 * is kept again in full, so that any label's weight can be picked out of it.
 */
public final class PackedWeights {
  /** The entry of a key that has no row. An entry below this is the row's only cell. */
  static final int ABSENT = 0;

  /** An entry with this bit numbers a full row. Any other is the place of a row's first cell. */
  static final int FULL = 1 << 30;

  /** The lowest bit of a full row's entry says that it is a row of parts. */
  static final int OF_PARTS = 1;

  private static final int LAST = Integer.MIN_VALUE;

  /** A row is kept in full if it has at least one in so many of the labels. */
  private static final int SPARSEST = 12;

  private static final int SHORTEST_FULL = 5;

  /**
   * The rows, end to end from place 1. Bit 31 ends a row, bits 16 to 30 are the label, and the rest
   * the weight.
   */
  final int[] cells;

  /** Rows with a weight for each tag, or for each part, up to the last that has one, and a zero. */
  private final int[][] full;

  /** The weights that belong to no cell. */
  public final short[] extra;

  private final int[] keys;

  /**
   * An open hash table. A slot has a key in its upper half and its entry in the lower; 0 is empty.
   */
  private final long[] slots;

  private PackedWeights(
      int[] keys,
      short[] lengths,
      short[] labels,
      short[] steps,
      TagSet tags,
      BiConsumer<Boolean, String> require) {
    this.keys = keys;
    cells = new int[labels.length + 1];
    extra = Arrays.copyOfRange(steps, labels.length, steps.length);
    slots = new long[Integer.highestOneBit(keys.length + keys.length / 3 + 8) * 2];
    int start = 0;
    List<int[]> fullRows = new ArrayList<>();
    for (int row = 0; row < keys.length; row++) {
      int end = start + lengths[row];
      boolean sound = end > start && end <= labels.length;
      for (int cell = start, previous = -1; sound && cell < end; previous = labels[cell++]) {
        sound = labels[cell] > previous && labels[cell] < tags.labels;
        cells[cell + 1] = (labels[cell] << Short.SIZE) | (steps[cell] & 0xffff);
      }
      int slot = slotOf(keys[row]);
      if (!sound || slots[slot] != 0) {
        require.accept(false, "row");
      }
      cells[end] |= LAST;
      slots[slot] =
          ((long) keys[row] << Integer.SIZE)
              | Integer.toUnsignedLong(
                  end - start == 1 ? cells[end] : entryOf(start + 1, end + 1, tags, fullRows));
      start = end;
    }
    require.accept(start == labels.length, "table");
    full = fullRows.toArray(int[][]::new);
  }

  public static PackedWeights of(Weights weights, TagSet tags) {
    LabelRows table = weights.table;
    return new PackedWeights(
        table.keys(),
        table.lengths(),
        table.labels,
        weights.steps(),
        tags,
        (holds, part) -> {
          if (!holds) {
            throw new IllegalArgumentException("bad " + part);
          }
        });
  }

  /** Reads weights of which {@code extra} belong to no cell. */
  public static PackedWeights read(ModelInput in, TagSet tags, int extra) {
    int[] keys = in.readInts();
    short[] lengths = in.readShorts();
    short[] labels = in.readShorts();
    short[] steps = in.readShorts();
    in.require(
        keys.length == lengths.length && steps.length == labels.length + extra,
        "number of weights");
    return new PackedWeights(keys, lengths, labels, steps, tags, in::require);
  }

  public void write(ModelOutput out) {
    short[] lengths = new short[keys.length];
    short[] labels = new short[cells.length - 1];
    short[] steps = new short[labels.length + extra.length];
    for (int i = 0, row = 0; i < labels.length; i++) {
      labels[i] = (short) label(cells[i + 1]);
      steps[i] = (short) cells[i + 1];
      lengths[row]++;
      row += cells[i + 1] < 0 ? 1 : 0;
    }
    System.arraycopy(extra, 0, steps, labels.length, extra.length);
    out.writeInts(keys);
    out.writeShorts(lengths);
    out.writeShorts(labels);
    out.writeShorts(steps);
  }

  static int label(int cell) {
    return (cell >> Short.SIZE) & Short.MAX_VALUE;
  }

  /**
   * The slot in which the search for a key starts: the key in its high half, its entry in the low.
   */
  long firstSlot(int key) {
    return slots[(key >>> 1) & (slots.length - 1)];
  }

  int entry(int key) {
    return (int) slots[slotOf(key)];
  }

  int[] fullRow(int entry) {
    return full[(entry - FULL) >> 1];
  }

  /** Adds a key's weights to those from {@code start} on. The tags must have no parts. */
  public void addRow(int key, short[] steps, int start) {
    int entry = entry(key);
    if (entry >= FULL) {
      int[] row = fullRow(entry);
      for (int tag = 0; tag < row.length - 1; tag++) {
        steps[start + tag] += (short) row[tag];
      }
    } else if (entry <= ABSENT) {
      steps[start + label(entry)] += (short) entry;
    } else {
      do {
        steps[start + label(cells[entry])] += (short) cells[entry];
      } while (cells[entry++] >= 0);
    }
  }

  private int slotOf(int key) {
    int mask = slots.length - 1;
    int slot = (key >>> 1) & mask;
    while (slots[slot] != 0 && (int) (slots[slot] >> Integer.SIZE) != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int entryOf(int start, int end, TagSet tags, List<int[]> rows) {
    boolean ofParts = label(cells[start]) >= tags.size();
    int first = ofParts ? tags.size() : 0;
    int last = label(cells[end - 1]);
    if (end - start < SHORTEST_FULL
        || (end - start) * SPARSEST < last - first
        || ofParts != last >= tags.size()) {
      return start;
    }
    int[] row = new int[last - first + 2];
    for (int cell = start; cell < end; cell++) {
      row[label(cells[cell]) - first] = (short) cells[cell];
    }
    rows.add(row);
    return FULL | ((rows.size() - 1) << 1) | (ofParts ? OF_PARTS : 0);
  }
}
