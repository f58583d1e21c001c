package io.lexicat.parse.forest;

import java.util.Arrays;

/** The best derivation of each node of a forest. Of two that tie, the earlier edge wins. */
final class Viterbi {
  private final double[] scores;
  private final int[] edges;

  Viterbi(Forest forest, double[] factorScores) {
    scores = new double[forest.nodeCount()];
    edges = new int[forest.nodeCount()];
    Arrays.fill(scores, Forest.NO_CHILD + 1, scores.length, Double.NEGATIVE_INFINITY);
    for (int edge = 0; edge < forest.edgeCount(); edge++) {
      double score =
          forest.score(edge, factorScores) + scores[forest.left(edge)] + scores[forest.right(edge)];
      int parent = forest.parent(edge);
      if (score > scores[parent]) {
        scores[parent] = score;
        edges[parent] = edge;
      }
    }
  }

  double score(int node) {
    return scores[node];
  }

  int edge(int node) {
    return edges[node];
  }
}
