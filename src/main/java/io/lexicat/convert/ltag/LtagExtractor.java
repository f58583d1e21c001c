package io.lexicat.convert.ltag;

import io.lexicat.convert.Converter;
import io.lexicat.convert.Hyphens;
import io.lexicat.ltag.Attachment;
import io.lexicat.ltag.ElementaryTree;
import io.lexicat.ltag.LtagDerivation;
import io.lexicat.ltag.Mark;
import io.lexicat.ltag.TreeNode;
import io.lexicat.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Cuts a Penn-style tree into one elementary tree for each word, after Chen and Vijay-Shanker
 * (2000). A word's tree is the path of phrases that it heads, with a node for each complement.
 */
public final class LtagExtractor {
  private final ElementaryTree[] trees;
  private final Attachment[] attachments;

  private LtagExtractor(int length) {
    this.trees = new ElementaryTree[length];
    this.attachments = new Attachment[length];
  }

  /** Extracts a tree's derivation; the result is empty if the tree holds no text. */
  public static Optional<LtagSentence> extract(Tree tree, LtagGrammar grammar, Hyphens hyphens) {
    return Converter.text(tree, hyphens)
        .map(text -> new LtagSentence(derive(LtagSource.prepare(text), grammar), text));
  }

  static LtagDerivation derive(Tree source, LtagGrammar grammar) {
    List<Tree> words = source.words();
    var extractor = new LtagExtractor(words.size());
    RoleTree marked = RoleTree.of(source);
    extractor.initial(grammar == LtagGrammar.FULL ? marked : Reduction.of(marked), Attachment.ROOT);
    return new LtagDerivation(
        words.stream().map(Tree::text).toList(),
        words.stream().map(Tree::name).toList(),
        List.of(extractor.trees),
        List.of(extractor.attachments));
  }

  private void initial(RoleTree phrase, Attachment at) {
    Cut cut = new Cut(phrase, 0);
    cut.finish(cut.project(phrase, Mark.ANCHOR), at);
  }

  /** Gives an auxiliary tree to each adjunct and conjunction among a phrase's children. */
  private void adjoin(RoleTree phrase, Attachment at) {
    TreeNode foot = TreeNode.leaf(phrase.label(), Mark.FOOT);
    List<RoleTree> children = phrase.children();
    int head = children.indexOf(phrase.head());
    for (int i = 0; i < children.size(); i++) {
      RoleTree child = children.get(i);
      if (child.role() == RoleTree.Role.ADJUNCT || child.role() == RoleTree.Role.CONJUNCTION) {
        Cut cut = new Cut(child, i < head ? 1 : 2);
        List<TreeNode> nodes = new ArrayList<>(List.of(cut.project(child, Mark.ANCHOR)));
        nodes.add(i < head ? 1 : 0, foot);
        if (child.role() == RoleTree.Role.CONJUNCTION) {
          nodes.add(cut.substitution(nextConjunct(children, i)));
        }
        cut.finish(new TreeNode(phrase.label(), Mark.INNER, nodes), at);
      }
    }
  }

  private static RoleTree nextConjunct(List<RoleTree> children, int conjunction) {
    return children.stream()
        .skip(conjunction)
        .filter(child -> child.role() == RoleTree.Role.CONJUNCT)
        .findFirst()
        .orElseThrow();
  }

  /** One word's tree in the making. Its nodes are numbered as they are visited. */
  private final class Cut {
    private final int word;
    private int next;

    Cut(RoleTree phrase, int firstNode) {
      this.word = phrase.headWord();
      this.next = firstNode;
    }

    void finish(TreeNode root, Attachment at) {
      trees[word] = new ElementaryTree(root);
      attachments[word] = at;
    }

    TreeNode project(RoleTree top, Mark anchor) {
      int node = next++;
      Deque<RoleTree> layers = new ArrayDeque<>();
      RoleTree phrase = top;
      for (; phrase.isLayer(); phrase = phrase.head()) {
        layers.push(phrase);
      }
      for (int layer = 1; !layers.isEmpty(); layer++) {
        adjoin(layers.pop(), new Attachment(word, node, layer));
      }
      if (phrase.isWord()) {
        TreeNode leaf = TreeNode.leaf(phrase.label(), anchor);
        if (anchor == Mark.CO_ANCHOR) {
          trees[phrase.position()] = new ElementaryTree(leaf);
          attachments[phrase.position()] = new Attachment(word, node, 0);
        }
        return leaf;
      }
      adjoin(phrase, new Attachment(word, node, 0));
      List<TreeNode> children = new ArrayList<>();
      for (RoleTree child : phrase.children()) {
        switch (child.role()) {
          case HEAD -> children.add(project(child, anchor));
          case CO_ANCHOR -> children.add(project(child, Mark.CO_ANCHOR));
          case ARGUMENT -> children.add(substitution(child));
          case NULL -> children.add(silent(child, Mark.NULL));
          case TRACE -> children.add(silent(child, Mark.TRACE));
          case ADJUNCT, CONJUNCTION, CONJUNCT -> {}
        }
      }
      return new TreeNode(phrase.label(), Mark.INNER, children);
    }

    TreeNode substitution(RoleTree phrase) {
      initial(phrase, new Attachment(word, next++, 0));
      return TreeNode.leaf(phrase.label(), Mark.SUBSTITUTION);
    }

    private TreeNode silent(RoleTree phrase, Mark mark) {
      next++;
      return TreeNode.leaf(phrase.label(), mark);
    }
  }
}
