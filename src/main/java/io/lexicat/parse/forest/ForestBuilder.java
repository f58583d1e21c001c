package io.lexicat.parse.forest;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.learn.LogSpace;
import io.lexicat.score.Factors;
import io.lexicat.score.Scorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a forest from the words up, and scores it in batches, when a score is asked for. */
public final class ForestBuilder {
  /** The number of {@link Factors#EMPTY}. */
  public static final int NO_FACTOR = 0;

  public static final double NO_BEAM = Double.POSITIVE_INFINITY;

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

  /**
   * By node: the score of its best derivation, the log sum of all, and whether the beam dropped it.
   */
  private double[] best = new double[1024];

  private double[] inside = new double[best.length];
  private boolean[] pruned = new boolean[best.length];

  /** How far a node's log inside score may lie below its cell's best. */
  private double beamWidth = NO_BEAM;

  // The entry that is open: its category, its factor, its first node, and its node for each head.
  private Category category = Categories.S;
  private int nodeFactor;
  private int firstNode;
  private final int[] nodeOfHead;

  public ForestBuilder(int mostWords) {
    nodeOfHead = new int[mostWords];
  }

  public void reset(Scorer newScorer, double newBeamWidth) {
    scorer = newScorer;
    beamWidth = newBeamWidth;
    factors.clear();
    scoredFactors = 0;
    scoredEdges = 0;
    List.of(edges, nodeFactors, heads).forEach(IntList::clear);
    steps = new ArrayList<>();
    categories = new ArrayList<>();
    Arrays.fill(nodeOfHead, Forest.NO_CHILD);
    open(Categories.S, Factors.EMPTY);
    int noChild = addNode(0);
    best[noChild] = 0;
    inside[noChild] = 0;
  }

  /** Starts the nodes of another chart entry. */
  public void open(Category newCategory, long factor) {
    category = newCategory;
    nodeFactor = factor(factor);
    firstNode = nodeCount();
  }

  /** Returns a factor's number. */
  public int factor(long factor) {
    return factors.add(factor);
  }

  /** Adds an edge into the open entry's node with this head. */
  public void addEdge(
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
    scorer.score(factors.shared(), scoredFactors, factors.size(), factorScores);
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
      int left = edges.get(at + 1);
      int right = edges.get(at + 2);
      best[node] = Math.max(best[node], own + best[left] + best[right]);
      if (beamWidth != NO_BEAM) {
        inside[node] = LogSpace.add(inside[node], own + inside[left] + inside[right]);
      }
    }
  }

  private int addNode(int head) {
    int node = nodeCount();
    if (node == best.length) {
      best = Arrays.copyOf(best, 2 * node);
      inside = Arrays.copyOf(inside, 2 * node);
      pruned = Arrays.copyOf(pruned, 2 * node);
    }
    best[node] = Double.NEGATIVE_INFINITY;
    inside[node] = Double.NEGATIVE_INFINITY;
    pruned[node] = false;
    nodeOfHead[head] = node;
    nodeFactors.add(nodeFactor);
    heads.add(head);
    categories.add(category);
    return node;
  }

  /** The node with the best score, of this one and those after it. */
  public int bestSince(int first) {
    scoreEdges();
    int winner = first;
    for (int node = first + 1; node < nodeCount(); node++) {
      winner = best[node] > best[winner] ? node : winner;
    }
    return winner;
  }

  /**
   * The beam of Clark and Curran (2004, section 5.1), on a cell: the nodes from this one on. A node
   * whose inside score, the sum over its derivations, is too far below the best enters no wider
   * span.
   */
  public void pruneSince(int first) {
    if (beamWidth == NO_BEAM) {
      return;
    }
    scoreEdges();
    double least = Arrays.stream(inside, first, nodeCount()).max().orElse(0) - beamWidth;
    for (int node = first; node < nodeCount(); node++) {
      pruned[node] = inside[node] < least;
    }
  }

  public boolean isPruned(int node) {
    return pruned[node];
  }

  public int head(int node) {
    return heads.get(node);
  }

  public int nodeCount() {
    return heads.size();
  }

  public int edgeCount() {
    return steps.size();
  }

  public ScoredForest finish() {
    scoreFactors();
    var forest = new Forest(edges.toArray(), nodeFactors.toArray(), factors.keys());
    return new ScoredForest(
        forest, Arrays.copyOf(factorScores, factors.size()), categories, heads.toArray(), steps);
  }
}
