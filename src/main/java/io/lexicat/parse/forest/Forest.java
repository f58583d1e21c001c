package io.lexicat.parse.forest;

import java.io.Serializable;

/**
 * A packed forest of derivations, as numbers alone. A node is a sign over a span with one head
 * word, and an edge is one way to make it. All the edges into a node come before any edge out of
 * it, and the last node is the root. Immutable.
 */
public final class Forest implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The node that stands for a missing child. */
  public static final int NO_CHILD = 0;

  static final int EDGE_SIZE = 5;

  /**
   * Edge {@code e} lies at {@code 5e}: parent, left child, right child, and two factors' numbers.
   */
  private final int[] edges;

  /** By node, the number of the factor that all its edges share. */
  private final int[] nodeFactors;

  /** By number, each factor as {@code Factors} packs it. */
  private final long[] factors;

  Forest(int[] edges, int[] nodeFactors, long[] factors) {
    this.edges = edges;
    this.nodeFactors = nodeFactors;
    this.factors = factors;
  }

  public int edgeCount() {
    return edges.length / EDGE_SIZE;
  }

  public int nodeCount() {
    return nodeFactors.length;
  }

  public int factorCount() {
    return factors.length;
  }

  public int root() {
    return nodeFactors.length - 1;
  }

  int parent(int edge) {
    return edges[edge * EDGE_SIZE];
  }

  public int left(int edge) {
    return edges[edge * EDGE_SIZE + 1];
  }

  public int right(int edge) {
    return edges[edge * EDGE_SIZE + 2];
  }

  public long factor(int number) {
    return factors[number];
  }

  /** The sum of the scores of an edge's factors, its parent's among them. */
  public double score(int edge, double[] factorScores) {
    int at = edge * EDGE_SIZE;
    return factorScores[nodeFactors[edges[at]]]
        + factorScores[edges[at + 3]]
        + factorScores[edges[at + 4]];
  }

  /** Adds to the count of each factor that {@link #score} sums. */
  public void count(int edge, double amount, double[] factorCounts) {
    int at = edge * EDGE_SIZE;
    factorCounts[nodeFactors[edges[at]]] += amount;
    factorCounts[edges[at + 3]] += amount;
    factorCounts[edges[at + 4]] += amount;
  }

  /** The size of its arrays. */
  public long bytes() {
    return (long) Integer.BYTES * (edges.length + nodeFactors.length)
        + (long) Long.BYTES * factors.length;
  }
}
