package io.lexicat.parse.loglinear;

import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Derivation;
import io.lexicat.parse.TrainingForests;
import io.lexicat.parse.forest.Forest;
import io.lexicat.parse.forest.ScoredForest;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A sentence's forest, with the edges of the right derivation. Immutable. */
final class TrainingForest implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Words words;
  private final Forest forest;
  private final int[] goldEdges;

  private TrainingForest(Words words, Forest forest, int[] goldEdges) {
    this.words = words;
    this.forest = forest;
    this.goldEdges = goldEdges;
  }

  /** Takes a sentence whose punctuation is in normal form. */
  static Optional<TrainingForest> of(TrainingSentence sentence, TrainingForests maker) {
    var words = new Words(sentence.words(), sentence.pos());
    return maker
        .of(sentence.supertags(), sentence.derivation())
        .flatMap(forest -> of(words, forest, sentence.derivation()));
  }

  /** Finds a derivation in a forest, which does not have it if it breaks a constraint. */
  private static Optional<TrainingForest> of(Words words, ScoredForest scored, Derivation gold) {
    Forest forest = scored.forest();
    for (int edge = scored.firstEdge(forest.root()); edge >= 0; edge = scored.nextEdge(edge)) {
      List<Integer> edges = new ArrayList<>(List.of(edge));
      if (match(scored, forest.left(edge), gold, edges)) {
        return Optional.of(
            new TrainingForest(
                words, forest, edges.stream().mapToInt(Integer::intValue).toArray()));
      }
    }
    return Optional.empty();
  }

  /** Adds the edges by which a node derives {@code gold}, if it does. */
  private static boolean match(
      ScoredForest scored, int node, Derivation gold, List<Integer> edges) {
    if (node == Forest.NO_CHILD
        || !scored.category(node).equals(gold.category())
        || scored.head(node) != gold.head().index()) {
      return false;
    }
    int known = edges.size();
    for (int edge = scored.firstEdge(node); edge >= 0; edge = scored.nextEdge(edge)) {
      if (matchEdge(scored, edge, gold, edges)) {
        edges.add(edge);
        return true;
      }
      edges.subList(known, edges.size()).clear();
    }
    return false;
  }

  private static boolean matchEdge(
      ScoredForest scored, int edge, Derivation gold, List<Integer> edges) {
    Combination step = scored.step(edge);
    int left = scored.forest().left(edge);
    int right = scored.forest().right(edge);
    if (step == null) {
      return gold instanceof Derivation.Leaf;
    }
    if (gold instanceof Derivation.Binary binary) {
      return step.rule() == binary.rule()
          && right != Forest.NO_CHILD
          && scored.start(right) == start(binary.right())
          && scored.category(right).equals(binary.right().category())
          && scored.head(right) == binary.right().head().index()
          && match(scored, left, binary.left(), edges)
          && match(scored, right, binary.right(), edges);
    }
    return gold instanceof Derivation.Unary unary
        && step.rule() == unary.rule()
        && match(scored, left, unary.child(), edges);
  }

  private static int start(Derivation node) {
    if (node instanceof Derivation.Binary binary) {
      return start(binary.left());
    }
    return node instanceof Derivation.Unary unary ? start(unary.child()) : node.head().index();
  }

  Words words() {
    return words;
  }

  Forest forest() {
    return forest;
  }

  int[] goldEdges() {
    return goldEdges;
  }
}
