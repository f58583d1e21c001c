package io.lexicat.tag.crf;

import io.lexicat.learn.LogSpace;
import io.lexicat.learn.optimize.Examples;
import io.lexicat.learn.optimize.Gradient;
import java.util.List;

/**
 * The loss of each word's label, given its neighbours' true labels (Blunsom and Baldwin 2006,
 * section 4.1). It is linear in the number of labels. For one thread.
 */
final class PseudoLikelihood implements Examples.Loss {
  private static final double NEGLIGIBLE = 1e-6;

  private final Potentials field;
  private final List<int[][]> rows;
  private final List<int[]> gold;
  private final double[] scores;
  private Gradient gradient = (weight, amount) -> {};

  PseudoLikelihood(Potentials field, List<int[][]> rows, List<int[]> gold) {
    this.field = field;
    this.rows = rows;
    this.gold = gold;
    this.scores = new double[field.labels + 1];
  }

  @Override
  public double of(int sentence, double[] weights, Gradient gradient) {
    this.gradient = gradient;
    int[] labels = gold.get(sentence);
    double loss = 0;
    for (int i = 0; i < labels.length; i++) {
      int before = i == 0 ? field.labels : labels[i - 1];
      int after = i + 1 == labels.length ? field.labels : labels[i + 1];
      loss += ofWord(rows.get(sentence)[i], before, labels[i], after, weights);
    }
    return loss;
  }

  private double ofWord(int[] features, int before, int label, int after, double[] weights) {
    Cells pairs = field.pairs;
    field.score(features, weights, scores);
    for (int cell = pairs.starts[before]; cell < pairs.starts[before + 1]; cell++) {
      scores[pairs.labels[cell]] += weights[field.ofPair(cell)];
    }
    for (int cell : field.arriving[after]) {
      scores[field.origins[cell]] += weights[field.ofPair(cell)];
    }
    double right = scores[label];
    double loss = LogSpace.softmax(scores, field.labels) - right;
    scores[label] -= 1;
    scores[field.labels] = 0;
    for (int row : features) {
      for (int cell = field.features.starts[row]; cell < field.features.starts[row + 1]; cell++) {
        report(cell, field.features.labels[cell]);
      }
    }
    for (int cell = pairs.starts[before]; cell < pairs.starts[before + 1]; cell++) {
      report(field.ofPair(cell), pairs.labels[cell]);
    }
    for (int cell : field.arriving[after]) {
      report(field.ofPair(cell), field.origins[cell]);
    }
    return loss;
  }

  private void report(int weight, int label) {
    if (Math.abs(scores[label]) > NEGLIGIBLE) {
      gradient.add(weight, scores[label]);
    }
  }
}
