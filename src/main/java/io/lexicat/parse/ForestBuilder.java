package io.lexicat.parse;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a forest from the words up, and scores it in batches, when a score is asked for. */
final class ForestBuilder {
  /** The number of {@link Factors#EMPTY}. */
  static final int NO_FACTOR = 0;

  private Scorer scorer = Scorer.SUPERTAGS;
  private final LongIndex factors = new LongIndex();
  private double[] factorScores = new double[1024];

  private int scoredFactors;
  private int scoredEdges;

  private final IntList edges = new IntList();
  private List<@Nullable Combination> steps = new ArrayList<>();

  private final IntList nodeFactors = new IntList();
  private final IntList heads = new IntList();
  private List<Category> categories = new ArrayList<>();
  private double[] best = new double[1024];
  private boolean[] pruned = new boolean[best.length];

  // The entry that is open: its category, its factor, its first node, and its node for each head.
  private Category category = Categories.S;
  private int nodeFactor;
  private int firstNode;
  private final int[] nodeOfHead = new int[Chart.MAX_WORDS];

  void reset(Scorer newScorer) {
    scorer = newScorer;
    factors.clear();
    scoredFactors = 0;
    scoredEdges = 0;
    List.of(edges, nodeFactors, heads).forEach(IntList::clear);
    steps = new ArrayList<>();
    categories = new ArrayList<>();
    Arrays.fill(nodeOfHead, Forest.NO_CHILD);
    open(Categories.S, Factors.EMPTY);
    best[addNode(0)] = 0;
  }

  /** Starts the nodes of another chart entry. */
  void open(Category newCategory, long factor) {
    category = newCategory;
    nodeFactor = factor(factor);
    firstNode = nodeCount();
  }

  /** Returns a factor's number. */
  int factor(long factor) {
    return factors.add(factor);
  }

  /** Adds an edge into the open entry's node with this head. */
  void addEdge(
      int head, @Nullable Combination step, int left, int right, int factor, int otherFactor) {
    int node = nodeOfHead[head] >= firstNode ? nodeOfHead[head] : addNode(head);
    edges.add(node);
    edges.add(left);
    edges.add(right);
    edges.add(factor);
    edges.add(otherFactor);
    steps.add(step);
  }

  private void scoreFactors() {
    if (factors.size() > factorScores.length) {
      factorScores = Arrays.copyOf(factorScores, 2 * factors.size());
    }
    scorer.score(factors, scoredFactors, factorScores);
    scoredFactors = factors.size();
  }

  private void scoreEdges() {
    scoreFactors();
    for (; scoredEdges < edgeCount(); scoredEdges++) {
      int at = scoredEdges * Forest.EDGE_SIZE;
      int node = edges.get(at);
      double own =
          factorScores[nodeFactors.get(node)]
              + factorScores[edges.get(at + 3)]
              + factorScores[edges.get(at + 4)];
      best[node] = Math.max(best[node], own + best[edges.get(at + 1)] + best[edges.get(at + 2)]);
    }
  }

  private int addNode(int head) {
    int node = nodeCount();
    if (node == best.length) {
      best = Arrays.copyOf(best, 2 * node);
      pruned = Arrays.copyOf(pruned, 2 * node);
    }
    best[node] = Double.NEGATIVE_INFINITY;
    pruned[node] = false;
    nodeOfHead[head] = node;
    nodeFactors.add(nodeFactor);
    heads.add(head);
    categories.add(category);
    return node;
  }

  /** The node with the best score, of this one and those after it. */
  int bestSince(int first) {
    scoreEdges();
    int winner = first;
    for (int node = first + 1; node < nodeCount(); node++) {
      winner = best[node] > best[winner] ? node : winner;
    }
    return winner;
  }

  /** The beam of Clark and Curran (2004, section 5.1), on the nodes from this one on. */
  void pruneSince(int first, double width) {
    int winner = bestSince(first);
    for (int node = first; node < nodeCount(); node++) {
      pruned[node] = best[node] < best[winner] - width;
    }
  }

  boolean isPruned(int node) {
    return pruned[node];
  }

  int head(int node) {
    return heads.get(node);
  }

  int nodeCount() {
    return heads.size();
  }

  int edgeCount() {
    return steps.size();
  }

  ScoredForest finish() {
    scoreFactors();
    var forest = new Forest(edges.toArray(), nodeFactors.toArray(), factors.keys());
    return new ScoredForest(
        forest, Arrays.copyOf(factorScores, factors.size()), categories, heads.toArray(), steps);
  }
}
