package io.lexicat.parse.forest;

import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Derivation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The derivations of a forest in order of score. The first is Viterbi's, and each further one is
 * found when it is asked for, from the successors of the one before it: Huang and Chiang's lazy
 * k-best.
 */
public final class Ranking {
  private static final Comparator<Choice> BEST_FIRST =
      Comparator.comparingDouble((Choice choice) -> -choice.score())
          .thenComparingInt(Choice::edge)
          .thenComparingInt(Choice::leftRank)
          .thenComparingInt(Choice::rightRank);

  private final ScoredForest scored;
  private final Forest forest;
  private final Viterbi viterbi;
  private final Map<Integer, Frontier> frontiers = new HashMap<>();

  /** A derivation of a node: an edge, and the rank of each child's derivation. */
  private record Choice(int edge, int leftRank, int rightRank, double score) {}

  /** A node's derivations so far, and those that may be next. */
  private static final class Frontier {
    final List<Choice> found = new ArrayList<>();
    final PriorityQueue<Choice> waiting = new PriorityQueue<>(BEST_FIRST);
    boolean exhausted;
  }

  public Ranking(ScoredForest scored) {
    this.scored = scored;
    this.forest = scored.forest();
    this.viterbi = new Viterbi(forest, scored.factorScores());
  }

  /** The best parses, as many as asked for if there are so many, without probabilities. */
  public List<Parse> best(int count) {
    List<Parse> parses = new ArrayList<>();
    for (int rank = 0; rank < count; rank++) {
      Choice top = choice(forest.root(), rank);
      if (top == null) {
        break;
      }
      parses.add(
          new Parse(derivation(forest.left(top.edge()), top.leftRank()), top.score(), Map.of()));
    }
    return parses;
  }

  private Derivation derivation(int node, int rank) {
    Choice choice = Objects.requireNonNull(choice(node, rank));
    Combination step = scored.step(choice.edge());
    if (step == null) {
      return new Derivation.Leaf(scored.category(node), scored.head(node));
    }
    Derivation left = derivation(forest.left(choice.edge()), choice.leftRank());
    int right = forest.right(choice.edge());
    return right == Forest.NO_CHILD
        ? new Derivation.Unary(step, left)
        : new Derivation.Binary(step, left, derivation(right, choice.rightRank()));
  }

  private @Nullable Choice choice(int node, int rank) {
    if (rank == 0) {
      return new Choice(viterbi.edge(node), 0, 0, viterbi.score(node));
    }
    if (node == Forest.NO_CHILD) {
      return null;
    }
    Frontier frontier = frontiers.computeIfAbsent(node, this::frontier);
    while (frontier.found.size() <= rank && !frontier.exhausted) {
      Choice last = frontier.found.get(frontier.found.size() - 1);
      // The left rank grows only while the right is 0, so each pair of ranks is reached once.
      if (last.rightRank() == 0) {
        offer(frontier, last.edge(), last.leftRank() + 1, 0);
      }
      offer(frontier, last.edge(), last.leftRank(), last.rightRank() + 1);
      frontier.exhausted = frontier.waiting.isEmpty();
      if (!frontier.exhausted) {
        frontier.found.add(frontier.waiting.remove());
      }
    }
    return rank < frontier.found.size() ? frontier.found.get(rank) : null;
  }

  private Frontier frontier(int node) {
    var frontier = new Frontier();
    for (int edge = scored.firstEdge(node); edge >= 0; edge = scored.nextEdge(edge)) {
      offer(frontier, edge, 0, 0);
    }
    frontier.found.add(frontier.waiting.remove());
    return frontier;
  }

  private void offer(Frontier frontier, int edge, int leftRank, int rightRank) {
    Choice left = choice(forest.left(edge), leftRank);
    Choice right = choice(forest.right(edge), rightRank);
    if (left != null && right != null) {
      double score = forest.score(edge, scored.factorScores()) + left.score() + right.score();
      frontier.waiting.add(new Choice(edge, leftRank, rightRank, score));
    }
  }
}
