package io.lexicat.ltag;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A lightweight dependency analyzer. With no chart and no scores, it gives each tree its nearest
 * arguments and then adjoins each auxiliary tree to the nearest node that fits. No links cross,
 * except those of words that fit nowhere.
 */
public final class DependencyAnalyzer {
  private static final int NONE = -1;
  private static final int LEFT = -1;
  private static final int RIGHT = 1;

  private final List<ElementaryTree> trees;
  private final int[] heads;
  private final Link.Relation[] relations;

  /** The furthest word that each word is linked with on each side, or the word itself. */
  private final int[] leftmost;

  private final int[] rightmost;

  private DependencyAnalyzer(List<ElementaryTree> trees) {
    this.trees = trees;
    this.heads = new int[trees.size()];
    this.relations = new Link.Relation[trees.size()];
    this.leftmost = IntStream.range(0, trees.size()).toArray();
    this.rightmost = leftmost.clone();
    Arrays.fill(heads, NONE);
  }

  /** A link for each word. They form a tree, whatever the supertags are. */
  public static List<Link> analyze(List<ElementaryTree> trees) {
    var analyzer = new DependencyAnalyzer(trees);
    // Objects go first, so that no verb takes the object of a preposition for its subject.
    for (int word = trees.size() - 1; word >= 0; word--) {
      analyzer.fill(word, RIGHT);
    }
    for (int word = 0; word < trees.size(); word++) {
      analyzer.fill(word, LEFT);
    }
    for (int word = trees.size() - 1; word >= 0; word--) {
      if (trees.get(word).precedesFoot()) {
        analyzer.adjoin(word, RIGHT);
      }
    }
    for (int word = 0; word < trees.size(); word++) {
      if (trees.get(word).isAuxiliary() && !trees.get(word).precedesFoot()) {
        analyzer.adjoin(word, LEFT);
      }
    }
    return analyzer.links();
  }

  private void fill(int word, int side) {
    List<TreeNode> frontier = trees.get(word).root().frontier();
    int anchor = frontier.stream().map(TreeNode::mark).toList().indexOf(Mark.ANCHOR);
    for (int i = anchor + side; anchor >= 0 && i >= 0 && i < frontier.size(); i += side) {
      TreeNode slot = frontier.get(i);
      if (slot.mark() == Mark.SUBSTITUTION || slot.mark() == Mark.CO_ANCHOR) {
        reachable(word, side)
            .filter(
                other ->
                    heads[other] == NONE && fits(trees.get(other), slot) && !dominates(other, word))
            .findFirst()
            .ifPresent(
                other ->
                    link(
                        other,
                        word,
                        slot.mark() == Mark.CO_ANCHOR
                            ? Link.Relation.COANCHOR
                            : Link.Relation.ARGUMENT));
      }
    }
  }

  private static boolean fits(ElementaryTree tree, TreeNode slot) {
    var kind =
        slot.mark() == Mark.CO_ANCHOR ? ElementaryTree.Kind.CO_ANCHOR : ElementaryTree.Kind.INITIAL;
    return tree.kind() == kind && tree.root().label().equals(slot.label());
  }

  private void adjoin(int word, int side) {
    ElementaryTree tree = trees.get(word);
    IntStream hosts =
        reachable(word, side)
            .filter(other -> hasNode(other, tree.root().label()) && !dominates(word, other));
    // What ends the sentence closes the outermost phrase.
    OptionalInt host =
        word == trees.size() - 1 && tree.root().label().startsWith("S")
            ? hosts.min()
            : hosts.findFirst();
    var relation =
        tree.kind() == ElementaryTree.Kind.COORDINATION
            ? Link.Relation.COORDINATOR
            : Link.Relation.MODIFIER;
    host.ifPresent(other -> link(word, other, relation));
  }

  private boolean hasNode(int word, String label) {
    return trees.get(word).spine().stream().anyMatch(node -> node.label().equals(label));
  }

  /**
   * The words on one side that a new link can reach without crossing another, the nearest first.
   */
  private IntStream reachable(int word, int side) {
    int[] ahead = side == RIGHT ? rightmost : leftmost;
    int[] behind = side == RIGHT ? leftmost : rightmost;
    return IntStream.iterate(
            word,
            at -> at >= 0 && at < trees.size(),
            at ->
                at != word && (behind[at] - word) * side < 0
                    ? NONE
                    : ahead[at] == at ? at + side : ahead[at])
        .skip(1);
  }

  private boolean dominates(int upper, int lower) {
    return IntStream.iterate(lower, at -> at != NONE, at -> heads[at]).anyMatch(at -> at == upper);
  }

  private void link(int dependent, int head, Link.Relation relation) {
    heads[dependent] = head;
    relations[dependent] = relation;
    int left = Math.min(dependent, head);
    int right = Math.max(dependent, head);
    rightmost[left] = Math.max(rightmost[left], right);
    leftmost[right] = Math.min(leftmost[right], left);
  }

  /** The root is the loose word with the widest links, and an initial tree if there is one. */
  private List<Link> links() {
    int root =
        IntStream.range(0, heads.length)
            .filter(word -> heads[word] == NONE)
            .boxed()
            .max(
                Comparator.comparing((Integer word) -> !trees.get(word).isAuxiliary())
                    .thenComparingInt(word -> rightmost[word] - leftmost[word]))
            .orElse(NONE);
    return IntStream.range(0, heads.length)
        .mapToObj(
            word ->
                heads[word] != NONE
                    ? new Link(heads[word], relations[word])
                    : new Link(root, word == root ? Link.Relation.ROOT : Link.Relation.UNATTACHED))
        .toList();
  }
}
