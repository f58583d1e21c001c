package io.lexicat.tag.crf;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Where a field's weights are: first those of features with labels, then those of label pairs. The
 * label after the last stands for the sentence's edge. A pair that was never seen weighs nothing.
 */
final class Potentials implements Serializable {
  private static final long serialVersionUID = 1L;

  final Cells features;
  final Cells pairs;
  final int labels;

  /** For each label, the cells of {@link #pairs} that end in it. */
  final int[][] arriving;

  /** The first label of each cell of {@link #pairs}. */
  final int[] origins;

  Potentials(Cells features, Cells pairs) {
    this.features = features;
    this.pairs = pairs;
    this.labels = pairs.rows() - 1;
    origins = new int[pairs.size()];
    int[] counts = new int[labels + 1];
    for (int label = 0; label <= labels; label++) {
      Arrays.fill(origins, pairs.starts[label], pairs.starts[label + 1], label);
    }
    for (int label : pairs.labels) {
      counts[label]++;
    }
    arriving = new int[labels + 1][];
    Arrays.setAll(arriving, label -> new int[counts[label]]);
    for (int cell = 0; cell < origins.length; cell++) {
      arriving[pairs.labels[cell]][--counts[pairs.labels[cell]]] = cell;
    }
  }

  int dimension() {
    return features.size() + pairs.size();
  }

  /** The position of a pair's weight. */
  int ofPair(int cell) {
    return features.size() + cell;
  }

  double pair(int before, int label, double[] weights) {
    int cell = pairs.find(before, label);
    return cell < 0 ? 0 : weights[ofPair(cell)];
  }

  /** Sets each label's score for a word with the given feature rows. */
  void score(int[] rows, double[] weights, double[] scores) {
    Arrays.fill(scores, 0);
    for (int row : rows) {
      for (int cell = features.starts[row]; cell < features.starts[row + 1]; cell++) {
        scores[features.labels[cell]] += weights[cell];
      }
    }
  }
}
