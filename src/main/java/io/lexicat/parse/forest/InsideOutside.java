package io.lexicat.parse.forest;

import io.lexicat.learn.LogSpace;

/**
 * The probability of each edge of a forest, where a derivation's is in proportion to the
 * exponential of its score (Clark and Curran 2004, section 3.1). Inside scores are kept relative to
 * the Viterbi scores, so that they stay in range with one exponential for each edge and no
 * logarithm.
 */
public final class InsideOutside {
  private final double[] edgeProbabilities;
  private final double logPartition;

  public InsideOutside(Forest forest, double[] factorScores) {
    var best = new Viterbi(forest, factorScores);
    double[] inside = new double[forest.nodeCount()];
    double[] mass = new double[forest.edgeCount()];
    inside[Forest.NO_CHILD] = 1;
    for (int edge = 0; edge < mass.length; edge++) {
      int left = forest.left(edge);
      int right = forest.right(edge);
      int parent = forest.parent(edge);
      double score = forest.score(edge, factorScores) + best.score(left) + best.score(right);
      mass[edge] = LogSpace.exp(score - best.score(parent)) * inside[left] * inside[right];
      inside[parent] += mass[edge];
    }
    logPartition = best.score(forest.root()) + LogSpace.log(inside[forest.root()]);

    // A node's probability is its inside times its outside score; its edges share it by their mass.
    double[] nodeProbabilities = new double[forest.nodeCount()];
    nodeProbabilities[forest.root()] = 1;
    for (int edge = mass.length - 1; edge >= 0; edge--) {
      int parent = forest.parent(edge);
      mass[edge] *= nodeProbabilities[parent] / inside[parent];
      nodeProbabilities[forest.left(edge)] += mass[edge];
      nodeProbabilities[forest.right(edge)] += mass[edge];
    }
    edgeProbabilities = mass;
  }

  /** The logarithm of the sum over all derivations. */
  public double logPartition() {
    return logPartition;
  }

  public double probability(int edge) {
    return edgeProbabilities[edge];
  }
}
