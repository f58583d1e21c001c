package io.lexicat.tag.maxent.weights;

import io.lexicat.learn.optimize.Gradient;
import java.util.Arrays;

/** Sums a word's weights for its candidate tags, and hands derivatives back. For one thread. */
public final class Scorer {
  /** Derivatives below this are not worth a visit to each feature. */
  private static final double NEGLIGIBLE = 1e-3;

  /** How many cells can be walked for the price of one search. */
  private static final int SEARCH_COST = 12;

  private final LabelRows table;
  private final TagSet tags;
  private final double[] sums;
  private final double[] derivatives;
  private final int[] active;
  private final boolean[] isActive;
  private int activeCount;

  @SuppressWarnings("unused")
  private long touched;

  public Scorer(LabelRows table, TagSet tags) {
    this.table = table;
    this.tags = tags;
    this.sums = new double[tags.labels];
    this.derivatives = new double[tags.labels];
    this.active = new int[tags.labels];
    this.isActive = new boolean[tags.labels];
  }

  /** The tag that no sentence can start with, if the set has it. */
  public short ditto() {
    return (short) tags.ditto;
  }

  /** Sets {@code scores[c]} to the score of {@code candidates[c]}. */
  public void score(
      Features features, int word, double[] weights, short[] candidates, double[] scores) {
    Arrays.fill(sums, 0);
    short[] labels = table.labels;
    // Touching every row first lets the cache misses overlap; the loop below would take them in
    // turn.
    for (int f = features.starts[word]; f < features.starts[word + 1]; f++) {
      int start = table.starts[features.ids[f]];
      touched += labels[start] + Double.doubleToRawLongBits(weights[start]);
    }
    for (int f = features.starts[word]; f < features.starts[word + 1]; f++) {
      int row = features.ids[f];
      double value = features.values[f];
      int start = table.starts[row];
      int end = table.starts[row + 1];
      if (end - start > SEARCH_COST * candidates.length && labels[start] < tags.size()) {
        for (int tag : candidates) {
          int cell = table.cell(row, tag);
          if (cell >= 0) {
            sums[tag] += value * weights[cell];
          }
        }
      } else {
        for (int cell = start; cell < end; cell++) {
          sums[labels[cell]] += value * weights[cell];
        }
      }
    }
    for (int c = 0; c < candidates.length; c++) {
      double score = sums[candidates[c]];
      for (int part : tags.parts[candidates[c]]) {
        score += sums[part];
      }
      scores[c] = score;
    }
  }

  /** Reports the gradient, given the loss's derivative by each candidate's score. */
  public void report(
      Features features, int word, short[] candidates, double[] errors, Gradient gradient) {
    for (int c = 0; c < candidates.length; c++) {
      if (Math.abs(errors[c]) > NEGLIGIBLE) {
        accumulate(candidates[c], errors[c]);
      }
    }
    int tagCount = activeCount;
    for (int a = 0; a < tagCount; a++) {
      for (int part : tags.parts[active[a]]) {
        accumulate(part, derivatives[active[a]]);
      }
    }
    for (int f = features.starts[word]; tagCount > 0 && f < features.starts[word + 1]; f++) {
      int row = features.ids[f];
      boolean shared = table.labels[table.starts[row]] >= tags.size();
      report(
          row,
          features.values[f],
          shared ? tagCount : 0,
          shared ? activeCount : tagCount,
          gradient);
    }
    for (; activeCount > 0; activeCount--) {
      derivatives[active[activeCount - 1]] = 0;
      isActive[active[activeCount - 1]] = false;
    }
  }

  private void report(int row, double value, int from, int to, Gradient gradient) {
    int start = table.starts[row];
    int end = table.starts[row + 1];
    if (end - start > SEARCH_COST * (to - from)) {
      for (int a = from; a < to; a++) {
        int cell = table.cell(row, active[a]);
        if (cell >= 0) {
          gradient.add(cell, value * derivatives[active[a]]);
        }
      }
    } else {
      for (int cell = start; cell < end; cell++) {
        if (isActive[table.labels[cell]]) {
          gradient.add(cell, value * derivatives[table.labels[cell]]);
        }
      }
    }
  }

  private void accumulate(int label, double error) {
    if (!isActive[label]) {
      isActive[label] = true;
      active[activeCount++] = label;
    }
    derivatives[label] += error;
  }
}
