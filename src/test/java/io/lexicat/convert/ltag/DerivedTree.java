package io.lexicat.convert.ltag;

import io.lexicat.ltag.Attachment;
import io.lexicat.ltag.ElementaryTree;
import io.lexicat.ltag.LtagDerivation;
import io.lexicat.ltag.Mark;
import io.lexicat.ltag.TreeNode;
import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Builds the derived tree of a derivation, as a reference for what extraction must be able to undo.
 */
final class DerivedTree {
  private final LtagDerivation derivation;
  private final Map<Address, List<Integer>> attached = new HashMap<>();

  private record Address(int word, int node) {}

  DerivedTree(LtagDerivation derivation) {
    this.derivation = derivation;
    for (int word = 0; word < derivation.words().size(); word++) {
      Attachment at = derivation.attachments().get(word);
      attached.computeIfAbsent(new Address(at.head(), at.node()), s -> new ArrayList<>()).add(word);
    }
  }

  /** An initial tree's phrase, or the phrases that stand beside an auxiliary tree's foot. */
  List<Tree> of(int word) {
    ElementaryTree tree = derivation.trees().get(word);
    return tree.isAuxiliary()
        ? children(tree.root(), new Address(word, 0))
        : List.of(build(tree.root(), new Address(word, 0)));
  }

  private List<Tree> children(TreeNode node, Address site) {
    List<Tree> children = new ArrayList<>();
    int place = site.node() + 1;
    for (TreeNode child : node.children()) {
      if (child.mark() != Mark.FOOT) {
        children.add(build(child, new Address(site.word(), place)));
      }
      place += child.nodes().size();
    }
    return children;
  }

  private Tree build(TreeNode node, Address site) {
    List<Integer> arrivals = attached.getOrDefault(site, List.of());
    SortedMap<Integer, List<Tree>> layers = new TreeMap<>();
    List<Integer> fillers = new ArrayList<>();
    for (int word : arrivals) {
      ElementaryTree tree = derivation.trees().get(word);
      require(tree.root().label().equals(node.label()), node);
      if (tree.isAuxiliary()) {
        int layer = derivation.attachments().get(word).layer();
        layers.computeIfAbsent(layer, l -> new ArrayList<>()).addAll(of(word));
      } else {
        fillers.add(word);
      }
    }
    boolean open = node.mark() == Mark.SUBSTITUTION || node.mark() == Mark.CO_ANCHOR;
    require(fillers.size() == (open ? 1 : 0), node);
    Tree built =
        switch (node.mark()) {
          case INNER -> phrase(node, children(node, site), layers.getOrDefault(0, List.of()));
          case ANCHOR -> word(node, site.word());
          case CO_ANCHOR -> word(node, fillers.get(0));
          case SUBSTITUTION -> of(fillers.get(0)).get(0);
          default ->
              Tree.phrase(
                  node.label(), List.of(Tree.leaf(Label.of(Tree.NONE), node.mark().sign())));
        };
    for (List<Tree> adjuncts : layers.tailMap(1).values()) {
      built = phrase(node, List.of(built), adjuncts);
    }
    return built;
  }

  /** Puts each adjunct among the node's own children where its words stand. */
  private static Tree phrase(TreeNode node, List<Tree> own, List<Tree> adjuncts) {
    List<Tree> children = new ArrayList<>(own);
    for (Tree adjunct : adjuncts) {
      int at = 0;
      while (at < children.size()
          && (children.get(at).isEmpty() || children.get(at).first() < adjunct.first())) {
        at++;
      }
      children.add(at, adjunct);
    }
    return Tree.phrase(node.label(), children);
  }

  private Tree word(TreeNode node, int position) {
    return new Tree(Label.of(node.label()), List.of(), derivation.words().get(position), position);
  }

  private static void require(boolean fits, TreeNode node) {
    if (!fits) {
      throw new IllegalStateException("the trees attached to " + node + " do not fit it");
    }
  }
}
