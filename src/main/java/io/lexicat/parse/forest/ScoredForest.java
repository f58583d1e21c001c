package io.lexicat.parse.forest;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A forest with its scores, and with what its nodes and edges stand for. */
public final class ScoredForest {
  private final Forest forest;
  private final double[] factorScores;
  private final List<Category> categories;
  private final int[] heads;
  private final List<@Nullable Combination> steps;

  /** The edges into a node, as a list: by node its first edge, and by edge the next one or -1. */
  private final int[] firstEdges;

  private final int[] nextEdges;

  /** Takes a category and a head for each node, and a step for each edge. */
  ScoredForest(
      Forest forest,
      double[] factorScores,
      List<Category> categories,
      int[] heads,
      List<@Nullable Combination> steps) {
    this.forest = forest;
    this.factorScores = factorScores;
    this.categories = categories;
    this.heads = heads;
    this.steps = steps;
    this.firstEdges = new int[forest.nodeCount()];
    this.nextEdges = new int[forest.edgeCount()];
    Arrays.fill(firstEdges, -1);
    for (int edge = forest.edgeCount() - 1; edge >= 0; edge--) {
      nextEdges[edge] = firstEdges[forest.parent(edge)];
      firstEdges[forest.parent(edge)] = edge;
    }
  }

  public Forest forest() {
    return forest;
  }

  public double[] factorScores() {
    return factorScores;
  }

  public Category category(int node) {
    return categories.get(node);
  }

  public int head(int node) {
    return heads[node];
  }

  /** The position of a node's first word. */
  public int start(int node) {
    int left = forest.left(firstEdges[node]);
    return left == Forest.NO_CHILD ? heads[node] : start(left);
  }

  /** The edge's rule, or null for an edge that makes a word or the root. */
  public @Nullable Combination step(int edge) {
    return steps.get(edge);
  }

  /** The first edge into a node. */
  public int firstEdge(int node) {
    return firstEdges[node];
  }

  /** The next edge into the same node, or -1. */
  public int nextEdge(int edge) {
    return nextEdges[edge];
  }
}
