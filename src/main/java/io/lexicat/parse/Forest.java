package io.lexicat.parse;

import java.io.Serializable;

/**
 * A packed forest of derivations, as numbers alone. A node is a sign over a span with one head
 * word, and an edge is one way to make it. All the edges into a node come before any edge out of
 * it, and the last node is the root. Immutable.
 */
final class Forest implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The node that stands for a missing child. */
  static final int NO_CHILD = 0;

  /** An edge's ints: its parent, two children and two factors. */
  static final int EDGE_SIZE = 5;

  private final int[] edges;
  private final int[] nodeFactors;
  private final long[] factors;

  Forest(int[] edges, int[] nodeFactors, long[] factors) {
    this.edges = edges;
    this.nodeFactors = nodeFactors;
    this.factors = factors;
  }

  int edgeCount() {
    return edges.length / EDGE_SIZE;
  }

  int nodeCount() {
    return nodeFactors.length;
  }

  int factorCount() {
    return factors.length;
  }

  int root() {
    return nodeFactors.length - 1;
  }

  int parent(int edge) {
    return edges[edge * EDGE_SIZE];
  }

  int left(int edge) {
    return edges[edge * EDGE_SIZE + 1];
  }

  int right(int edge) {
    return edges[edge * EDGE_SIZE + 2];
  }

  long factor(int number) {
    return factors[number];
  }

  /** The sum of the scores of an edge's factors, its parent's among them. */
  double score(int edge, double[] factorScores) {
    int at = edge * EDGE_SIZE;
    return factorScores[nodeFactors[edges[at]]]
        + factorScores[edges[at + 3]]
        + factorScores[edges[at + 4]];
  }

  /** Adds to the count of each factor that {@link #score} sums. */
  void count(int edge, double amount, double[] factorCounts) {
    int at = edge * EDGE_SIZE;
    factorCounts[nodeFactors[edges[at]]] += amount;
    factorCounts[edges[at + 3]] += amount;
    factorCounts[edges[at + 4]] += amount;
  }
}
