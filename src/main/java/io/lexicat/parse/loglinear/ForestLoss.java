package io.lexicat.parse.loglinear;

import io.lexicat.learn.optimize.Examples;
import io.lexicat.learn.optimize.Gradient;
import io.lexicat.parse.forest.Forest;
import io.lexicat.parse.forest.InsideOutside;
import io.lexicat.parse.forest.LongIndex;
import java.util.Arrays;
import java.util.List;

/**
 * The negative log probability of a forest's right derivation, and its gradient: each feature's
 * expected count less its count in that derivation (Clark and Curran 2004, section 3.1). The
 * weights are the hashed features'.
 */
final class ForestLoss implements Examples.Loss {
  /** Most factors are all but impossible, and reporting them would take most of the time. */
  private static final double NEGLIGIBLE = 1e-6;

  private final List<TrainingForest> examples;

  // A feature's derivative is summed before it is reported: AdaGrad squares what it is told.
  private final LongIndex touched = new LongIndex();
  private double[] derivatives = new double[1024];

  ForestLoss(List<TrainingForest> examples) {
    this.examples = examples;
  }

  @Override
  public double of(int index, double[] weights, Gradient gradient) {
    TrainingForest example = examples.get(index);
    Forest forest = example.forest();
    var features = new Features(example.words(), weights.length);
    double[] scores = new double[forest.factorCount()];
    for (int f = 0; f < scores.length; f++) {
      double score = 0;
      for (int i = features.find(forest.factor(f)) - 1; i >= 0; i--) {
        score += weights[features.get(i)];
      }
      scores[f] = score;
    }

    var expected = new InsideOutside(forest, scores);
    double loss = expected.logPartition();
    double[] excess = new double[scores.length];
    for (int edge = 0; edge < forest.edgeCount(); edge++) {
      forest.count(edge, expected.probability(edge), excess);
    }
    for (int edge : example.goldEdges()) {
      loss -= forest.score(edge, scores);
      forest.count(edge, -1, excess);
    }

    touched.clear();
    for (int f = 0; f < excess.length; f++) {
      if (Math.abs(excess[f]) > NEGLIGIBLE) {

        for (int i = features.find(forest.factor(f)) - 1; i >= 0; i--) {
          add(features.get(i), excess[f]);
        }
      }
    }
    for (int i = 0; i < touched.size(); i++) {
      gradient.add((int) touched.key(i), derivatives[i]);
      derivatives[i] = 0;
    }
    return loss;
  }

  private void add(int weight, double amount) {
    int place = touched.add(weight);
    if (place == derivatives.length) {
      derivatives = Arrays.copyOf(derivatives, 2 * place);
    }
    derivatives[place] += amount;
  }
}
