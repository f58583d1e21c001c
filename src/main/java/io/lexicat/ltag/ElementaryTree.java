package io.lexicat.ltag;

import java.util.ArrayList;
import java.util.List;

/**
 * An LTAG supertag. Its name spells out the tree, as in {@code S(NP!,VP(V@,NP!))}, so it is the
 * same whatever corpus the tree came from.
 */
public record ElementaryTree(TreeNode root) {
  /** How a tree joins another. */
  public enum Kind {
    INITIAL,
    MODIFIER,
    /** A conjunction's tree, which adjoins to the first conjunct and takes the next. */
    COORDINATION,
    /** Stands for a word that fills a co-anchor node in another word's tree. */
    CO_ANCHOR
  }

  /** Reads a tree's name, or throws an {@link IllegalArgumentException} that says what is wrong. */
  public static ElementaryTree parse(String name) {
    return new ElementaryTree(TreeNames.parse(name));
  }

  public Kind kind() {
    if (root.mark() == Mark.CO_ANCHOR) {
      return Kind.CO_ANCHOR;
    } else if (root.childWith(Mark.FOOT) < 0) {
      return Kind.INITIAL;
    }
    return root.children().size() > 2 ? Kind.COORDINATION : Kind.MODIFIER;
  }

  public boolean isAuxiliary() {
    return root.childWith(Mark.FOOT) >= 0;
  }

  /** Whether this is an auxiliary tree whose word stands before what it modifies. */
  public boolean precedesFoot() {
    return root.childWith(Mark.FOOT) > 0;
  }

  /** The nodes from the phrase that the word heads down to the word. */
  public List<TreeNode> spine() {
    List<TreeNode> spine = new ArrayList<>(List.of(root));
    for (TreeNode node = root; node.mark() == Mark.INNER; spine.add(node)) {
      node = node.children().get(node.childWith(Mark.ANCHOR));
    }
    return isAuxiliary() ? spine.subList(1, spine.size()) : spine;
  }

  /** The word's class, such as {@code N} or {@code V}. */
  public String anchor() {
    List<TreeNode> spine = spine();
    return spine.get(spine.size() - 1).label();
  }

  /** The label of the phrase that the word heads. */
  public String projection() {
    return spine().get(0).label();
  }

  public String name() {
    return root.toString();
  }

  @Override
  public String toString() {
    return name();
  }
}
