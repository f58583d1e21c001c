package io.lexicat.tag.crf;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The pairs of a row and a label that were seen in training. A cell's position is its weight's. */
final class Cells implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Row {@code r} has the labels from {@code starts[r]} up to {@code starts[r + 1]}. */
  final int[] starts;

  final int[] labels;

  private Cells(int[] starts, int[] labels) {
    this.starts = starts;
    this.labels = labels;
  }

  static long pair(int row, int label) {
    return ((long) row << Integer.SIZE) | label;
  }

  static Cells of(int rows, LongStream pairs) {
    long[] sorted = pairs.sorted().distinct().toArray();
    int[] starts = new int[rows + 1];
    for (long pair : sorted) {
      starts[(int) (pair >> Integer.SIZE) + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    return new Cells(starts, Arrays.stream(sorted).mapToInt(pair -> (int) pair).toArray());
  }

  int rows() {
    return starts.length - 1;
  }

  int size() {
    return labels.length;
  }

  /** A cell's position, or a negative number. */
  int find(int row, int label) {
    return Arrays.binarySearch(labels, starts[row], starts[row + 1], label);
  }

  void write(ModelOutput out) {
    out.writeInts(starts);
    out.writeInts(labels);
  }

  static Cells read(ModelInput in, int rows, int labelCount) {
    var cells = new Cells(in.readInts(), in.readInts());
    in.require(
        cells.rows() == rows && cells.starts[0] == 0 && cells.starts[rows] == cells.size(),
        "table");
    in.require(
        IntStream.range(0, rows).allMatch(row -> cells.starts[row] <= cells.starts[row + 1]),
        "row");
    in.require(
        Arrays.stream(cells.labels).allMatch(label -> label >= 0 && label < labelCount), "label");
    return cells;
  }
}
