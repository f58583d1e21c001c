package io.lexicat.tag.maxent.weights;

import java.util.Arrays;

/**
 * What {@link Scorer} computes, from {@link PackedWeights}. For one thread.
 *
 * <p>A word's features are sorted by the kind of their rows in loops that have no branch, so that
 * their cache misses overlap.
 */
public final class PackedScorer {
  /** Scores are whole numbers, of which this many make a step of a weight. */
  public static final int PER_STEP = 1 << 12;

  /** And this many a nat. */
  public static final int PER_NAT = (int) (PER_STEP / Weights.STEP);

  /** So many weights of a row are added in the time that it takes to pick one out of it. */
  private static final int PICK_COST = 6;

  private final TagSet tags;

  /** By label, with a last one that stays zero. */
  private final int[] sums;

  /**
   * The same for the full rows of parts. The JIT adds arrays as vectors only if both start at 0.
   */
  private final int[] partSums;

  // By feature; and the numbers of the features that need more work, of each kind.
  private int[] entries = {};
  private int[] amounts = {};
  private int[] collided = {};
  private int[] sparse = {};
  private int[] full = {};

  @SuppressWarnings("unused")
  private int touched;

  public PackedScorer(TagSet tags) {
    this.tags = tags;
    sums = new int[tags.labels + 1];
    partSums = new int[sums.length - tags.size()];
  }

  /**
   * Adds to {@code scores[c]} for the first {@code count} candidates, from the keys of one word.
   */
  public void add(
      PackedWeights weights, Features word, short[] candidates, int count, int[] scores) {
    lookUp(weights, word);
    Arrays.fill(sums, 0);
    Arrays.fill(partSums, 0);
    int sparseCount = 0;
    int fullCount = 0;
    int touch = 0;
    for (int f = 0; f < word.size(); f++) {
      int entry = entries[f];
      int amount = (int) (word.values[f] * PER_STEP + 0.5f);
      // Each of these is -1 for true and 0 for false.
      int isCell = entry >> (Integer.SIZE - 1);
      int isFull = ~isCell & (entry << 1 >> (Integer.SIZE - 1));
      int isSparse = ~isCell & ~isFull & (-entry >> (Integer.SIZE - 1));
      sums[PackedWeights.label(entry & isCell)] += amount * (short) (entry & isCell);
      touch += weights.cells[entry & isSparse];
      amounts[f] = amount;
      sparse[sparseCount] = f;
      sparseCount -= isSparse;
      full[fullCount] = f;
      fullCount -= isFull;
    }
    for (int k = 0; k < fullCount; k++) {
      touch += weights.fullRow(entries[full[k]])[0];
    }
    touched = touch;
    for (int k = 0; k < sparseCount; k++) {
      addCells(weights.cells, entries[sparse[k]], amounts[sparse[k]]);
    }
    for (int k = 0; k < fullCount; k++) {
      int entry = entries[full[k]];
      if ((entry & PackedWeights.OF_PARTS) != 0) {
        addAll(weights.fullRow(entry), amounts[full[k]], partSums);
      } else {
        addTags(weights.fullRow(entry), amounts[full[k]], candidates, count, scores);
      }
    }
    for (int c = 0; c < count; c++) {
      scores[c] += sums[candidates[c]];
    }
    for (short[] parts : tags.partColumns) {
      for (int c = 0; c < count; c++) {
        int part = parts[candidates[c]];
        scores[c] += sums[part] + partSums[part - tags.size()];
      }
    }
  }

  private void lookUp(PackedWeights weights, Features word) {
    int size = word.size();
    if (entries.length < size) {
      entries = new int[size + 64];
      amounts = new int[entries.length];
      collided = new int[entries.length];
      sparse = new int[entries.length];
      full = new int[entries.length];
    }
    int collisions = 0;
    for (int f = 0; f < size; f++) {
      long slot = weights.firstSlot(word.ids[f]);
      long other = (slot >>> Integer.SIZE) ^ Integer.toUnsignedLong(word.ids[f]);
      entries[f] = (int) slot;
      collided[collisions] = f;
      collisions += (int) ((-other & (slot | -slot)) >>> (Long.SIZE - 1));
    }
    for (int k = 0; k < collisions; k++) {
      entries[collided[k]] = weights.entry(word.ids[collided[k]]);
    }
  }

  private void addCells(int[] cells, int start, int amount) {
    int at = start;
    int cell;
    do {
      cell = cells[at++];
      sums[PackedWeights.label(cell)] += amount * (short) cell;
    } while (cell >= 0);
  }

  /** Adds the whole row, or picks the candidates' weights out of it if they are fewer. */
  private void addTags(int[] row, int amount, short[] candidates, int count, int[] scores) {
    if (row.length <= count * PICK_COST) {
      addAll(row, amount, sums);
    } else {
      for (int c = 0; c < count; c++) {
        scores[c] += amount * row[Math.min(candidates[c], row.length - 1)];
      }
    }
  }

  private static void addAll(int[] row, int amount, int[] totals) {
    for (int k = 0; k < row.length; k++) {
      totals[k] += amount * row[k];
    }
  }
}
