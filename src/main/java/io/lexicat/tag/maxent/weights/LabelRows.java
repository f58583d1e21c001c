package io.lexicat.tag.maxent.weights;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.Arrays;

/**
 * A sparse table that gives each key a row of labels in rising order. The rows lie end to end, so a
 * cell's position can index an array of weights.
 */
public final class LabelRows {
  private final KeyIndex index;

  /** Row {@code r} has the labels from {@code starts[r]} up to {@code starts[r + 1]}. */
  public final int[] starts;

  public final short[] labels;

  private LabelRows(int[] keys, int[] starts, short[] labels) {
    this.index = new KeyIndex(keys.length);
    for (int key : keys) {
      index.add(key);
    }
    this.starts = starts;
    this.labels = labels;
  }

  public int rows() {
    return starts.length - 1;
  }

  public int cells() {
    return labels.length;
  }

  /** Returns the key's row, or -1. */
  public int row(int key) {
    return index.find(key);
  }

  int[] keys() {
    return index.keys();
  }

  /** Returns the position of a row's label, or a negative number. */
  public int cell(int row, int label) {
    int start = starts[row];
    // Labels rise from 0, so none lies further in than its own number, and full rows need no
    // search.
    int last = Math.min(start + label, starts[row + 1] - 1);
    return labels[last] == label ? last : Arrays.binarySearch(labels, start, last, (short) label);
  }

  short[] lengths() {
    short[] lengths = new short[rows()];
    for (int row = 0; row < lengths.length; row++) {
      lengths[row] = (short) (starts[row + 1] - starts[row]);
    }
    return lengths;
  }

  public void write(ModelOutput out) {
    out.writeInts(keys());
    out.writeShorts(lengths());
    out.writeShorts(labels);
  }

  public static LabelRows read(ModelInput in, int labelCount) {
    int[] keys = in.readInts();
    short[] lengths = in.readShorts();
    short[] labels = in.readShorts();
    in.require(keys.length == lengths.length, "number of rows");
    int[] starts = new int[keys.length + 1];
    for (int row = 0; row < keys.length; row++) {
      starts[row + 1] = starts[row] + lengths[row];
      in.require(lengths[row] > 0 && starts[row + 1] <= labels.length, "row length");
      int previous = -1;
      for (int cell = starts[row]; cell < starts[row + 1]; cell++) {
        in.require(labels[cell] > previous && labels[cell] < labelCount, "label");
        previous = labels[cell];
      }
    }
    LabelRows rows = new LabelRows(keys, starts, labels);
    in.require(rows.index.size() == keys.length && starts[keys.length] == labels.length, "table");
    return rows;
  }

  /** Collects rows one after another. */
  public static final class Builder {
    private int[] keys = new int[16];
    private int[] starts = new int[17];
    private short[] labels = new short[16];
    private int rows;
    private int cells;

    /** Adds to the open row a label that is greater than those in it. */
    public void add(int label) {
      if (cells == labels.length) {
        labels = Arrays.copyOf(labels, 2 * cells);
      }
      labels[cells++] = (short) label;
    }

    /** Closes the open row under a new key, or drops it if it is empty. */
    public void endRow(int key) {
      if (cells == starts[rows]) {
        return;
      }
      if (rows == keys.length) {
        keys = Arrays.copyOf(keys, 2 * rows);
        starts = Arrays.copyOf(starts, 2 * rows + 1);
      }
      keys[rows++] = key;
      starts[rows] = cells;
    }

    public LabelRows build() {
      return new LabelRows(
          Arrays.copyOf(keys, rows), Arrays.copyOf(starts, rows + 1), Arrays.copyOf(labels, cells));
    }
  }
}
