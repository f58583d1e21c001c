package io.lexicat.tag.maxent;

import java.util.Arrays;

/** What {@link Scorer} computes, from {@link PackedWeights}. For one thread. */
final class PackedScorer {
  /** Half of each lane's range, so that a negative sum borrows nothing from the next lane. */
  private static final long BIAS = 0x8000_8000_8000_8000L;

  /** With fewer candidates than one in so many tags, only their own lanes are added. */
  private static final int FEW = 24;

  private final TagSet tags;
  private final float[] sums;
  private final long[] tagLanes;
  private final long[] partLanes;
  private int[] entries = new int[128];
  private PackedWeights.FullRow[] waiting = new PackedWeights.FullRow[entries.length];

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
    int full = addCells(weights, word);
    Arrays.fill(tagLanes, BIAS);
    Arrays.fill(partLanes, BIAS);
    boolean few = count * FEW < tags.size();
    for (int r = 0; r < full; r++) {
      if (few && !waiting[r].ofParts()) {
        addOwnLanes(waiting[r].lanes(), candidates, count);
      } else {
        add(waiting[r].lanes(), waiting[r].ofParts() ? partLanes : tagLanes);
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

  /** The first loop has no branch, so its cache misses overlap. */
  private void lookUp(PackedWeights weights, Features word) {
    int size = word.size();
    if (entries.length < size) {
      entries = new int[2 * size];
      waiting = new PackedWeights.FullRow[entries.length];
    }
    for (int f = 0; f < size; f++) {
      entries[f] = (int) weights.firstSlot(word.ids[f]);
    }
    for (int f = 0; f < size; f++) {
      entries[f] = weights.entry(word.ids[f]);
    }
  }

  /** Adds the short rows, and returns how many full ones it has left waiting. */
  private int addCells(PackedWeights weights, Features word) {
    int[] cells = weights.cells;
    int full = 0;
    int room = Short.MAX_VALUE;
    for (int f = 0; f < word.size(); f++) {
      int entry = entries[f];
      float value = word.values[f];
      if (entry <= PackedWeights.ABSENT) {
        sums[PackedWeights.label(entry)] += value * (short) entry;
        continue;
      }
      if (entry >= PackedWeights.FULL) {
        PackedWeights.FullRow row = weights.fullRows.get(entry - PackedWeights.FULL);
        if (value == 1 && row.largest() <= room) {
          room -= row.largest();
          waiting[full++] = row;
          continue;
        }
        entry = row.start();
      }
      int cell;
      do {
        cell = cells[entry++];
        sums[PackedWeights.label(cell)] += value * (short) cell;
      } while (cell >= 0);
    }
    return full;
  }

  private static void add(long[] row, long[] lanes) {
    for (int i = 0; i < row.length; i++) {
      lanes[i] += row[i];
    }
  }

  private void addOwnLanes(long[] row, short[] candidates, int count) {
    for (int c = 0; c < count; c++) {
      int place = candidates[c] / PackedWeights.LANES;
      if (place < row.length) {
        sums[candidates[c]] += (char) ((row[place] + BIAS) >>> (Short.SIZE * candidates[c])) + Short.MIN_VALUE;
      }
    }
  }

  private static int lane(long[] lanes, int label) {
    return (char) (lanes[label >> 2] >>> (Short.SIZE * label)) + Short.MIN_VALUE;
  }
}
