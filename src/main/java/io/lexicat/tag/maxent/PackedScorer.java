package io.lexicat.tag.maxent;

import java.util.Arrays;

/** What {@link Scorer} computes, from {@link PackedWeights}. For one thread. */
final class PackedScorer {
  /** Half of each lane's range, so that a negative sum borrows nothing from the next lane. */
  private static final long BIAS = 0x8000_8000_8000_8000L;

  /** So many longs of a row are added in the time that it takes to pick one weight out of it. */
  private static final int PICK_COST = 4;

  private final TagSet tags;
  private final float[] sums;
  private final long[] tagLanes;
  private final long[] partLanes;
  private int[] entries = new int[128];

  /** How much more the lanes are sure to hold. */
  private int room;

  @SuppressWarnings("unused")
  private long touched;

  PackedScorer(TagSet tags) {
    this.tags = tags;
    sums = new float[tags.labels];
    tagLanes = new long[tags.size() / PackedWeights.LANES + 1];
    partLanes = new long[(tags.labels - tags.size()) / PackedWeights.LANES + 1];
  }

  /** Sets {@code scores[c]} for the first {@code count} candidates, from the keys of one word. */
  void score(PackedWeights weights, Features word, short[] candidates, int count, float[] scores) {
    lookUp(weights, word);
    Arrays.fill(sums, 0);
    Arrays.fill(tagLanes, BIAS);
    Arrays.fill(partLanes, BIAS);
    room = Short.MAX_VALUE;
    for (int f = 0; f < word.size(); f++) {
      int entry = entries[f];
      if (entry <= PackedWeights.ABSENT) {
        sums[PackedWeights.label(entry)] += word.values[f] * (short) entry;
      } else if (entry < PackedWeights.FULL) {
        addCells(weights.cells, entry, word.values[f]);
      } else {
        addRow(
            weights,
            weights.fullRows.get(entry - PackedWeights.FULL),
            word.values[f],
            candidates,
            count);
      }
    }
    for (int c = 0; c < count; c++) {
      float score = sums[candidates[c]] + lane(tagLanes, candidates[c]);
      for (int part : tags.parts[candidates[c]]) {
        score += sums[part] + lane(partLanes, part - tags.size());
      }
      scores[c] = score * (float) Weights.STEP;
    }
  }

  /** The first and last loops only touch memory. They have no branch, so their misses overlap. */
  private void lookUp(PackedWeights weights, Features word) {
    int size = word.size();
    if (entries.length < size) {
      entries = new int[2 * size];
    }
    long sum = 0;
    for (int f = 0; f < size; f++) {
      sum += weights.firstSlot(word.ids[f]);
    }
    for (int f = 0; f < size; f++) {
      entries[f] = weights.entry(word.ids[f]);
    }
    for (int f = 0; f < size; f++) {
      sum += weights.firstCell(entries[f]);
    }
    touched = sum;
  }

  private void addCells(int[] cells, int start, float value) {
    int at = start;
    int cell;
    do {
      cell = cells[at++];
      sums[PackedWeights.label(cell)] += value * (short) cell;
    } while (cell >= 0);
  }

  /** Takes the cheapest of three ways. */
  private void addRow(
      PackedWeights weights,
      PackedWeights.FullRow row,
      float value,
      short[] candidates,
      int count) {
    boolean fits = value == 1 && row.largest() <= room;
    if (!row.ofParts() && (fits ? count * PICK_COST < row.lanes().length : count < row.size())) {
      pick(row.lanes(), value, candidates, count);
    } else if (fits) {
      room -= row.largest();
      add(row.lanes(), row.ofParts() ? partLanes : tagLanes);
    } else {
      addCells(weights.cells, row.start(), value);
    }
  }

  private static void add(long[] row, long[] lanes) {
    for (int i = 0; i < row.length; i++) {
      lanes[i] += row[i];
    }
  }

  private void pick(long[] row, float value, short[] candidates, int count) {
    for (int c = 0; c < count; c++) {
      int place = candidates[c] / PackedWeights.LANES;
      if (place < row.length) {
        sums[candidates[c]] +=
            value
                * ((char) ((row[place] + BIAS) >>> (Short.SIZE * candidates[c])) + Short.MIN_VALUE);
      }
    }
  }

  private static int lane(long[] lanes, int label) {
    return (char) (lanes[label >> 2] >>> (Short.SIZE * label)) + Short.MIN_VALUE;
  }
}
