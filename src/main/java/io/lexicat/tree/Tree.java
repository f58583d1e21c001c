package io.lexicat.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * An immutable Penn-style tree: a phrase, a word with its POS tag, or an empty element.
 *
 * @param text a leaf's text; empty for a phrase
 * @param position a word's place in its sentence once {@link #numbered}, and otherwise -1
 */
public record Tree(Label label, List<Tree> children, String text, int position) {
  /** The tag of traces and other empty elements. */
  public static final String NONE = "-NONE-";

  public Tree {
    children = List.copyOf(children);
  }

  public static Tree leaf(Label tag, String text) {
    return new Tree(tag, List.of(), text, -1);
  }

  public static Tree phrase(Label label, List<Tree> children) {
    return new Tree(label, children, "", -1);
  }

  public static Tree phrase(String name, List<Tree> children) {
    return phrase(Label.of(name), children);
  }

  public String name() {
    return label.name();
  }

  public boolean is(String name) {
    return name().equals(name);
  }

  public boolean isAny(Set<String> names) {
    return names.contains(name());
  }

  /** Whether the label has this function tag. */
  public boolean has(String tag) {
    return label.tags().contains(tag);
  }

  public boolean isLeaf() {
    return !text.isEmpty();
  }

  public boolean isWord() {
    return isLeaf() && !is(NONE);
  }

  /** Whether the tree holds no word. */
  public boolean isEmpty() {
    return !isWord() && children.stream().allMatch(Tree::isEmpty);
  }

  public Tree child(int index) {
    return children.get(index);
  }

  public Tree with(Label other) {
    return new Tree(other, children, text, position);
  }

  public Tree with(List<Tree> others) {
    return new Tree(label, others, text, position);
  }

  /** The same tree with another child at this index. */
  public Tree withChild(int index, Tree child) {
    return replacing(index, index + 1, List.of(child));
  }

  /** The same tree with others in place of the children from {@code from} up to {@code to}. */
  public Tree replacing(int from, int to, List<Tree> others) {
    List<Tree> changed = new ArrayList<>(children.subList(0, from));
    changed.addAll(others);
    changed.addAll(children.subList(to, children.size()));
    return with(changed);
  }

  /** The same tree with one more function tag. */
  public Tree tagged(String tag) {
    return with(label.with(tag));
  }

  /** Every node, parents before their children and left before right. */
  public List<Tree> nodes() {
    List<Tree> nodes = new ArrayList<>();
    collect(nodes);
    return nodes;
  }

  private void collect(List<Tree> nodes) {
    nodes.add(this);
    children.forEach(child -> child.collect(nodes));
  }

  public List<Tree> words() {
    return nodes().stream().filter(Tree::isWord).toList();
  }

  /** Rewrites each phrase after its children. */
  public Tree rewrite(UnaryOperator<Tree> step) {
    return isLeaf() ? this : step.apply(with(children.stream().map(c -> c.rewrite(step)).toList()));
  }

  /** Replaces each leaf, from left to right. */
  public Tree mapLeaves(UnaryOperator<Tree> step) {
    if (isLeaf()) {
      return step.apply(this);
    }
    List<Tree> mapped = new ArrayList<>(children.size());
    children.forEach(child -> mapped.add(child.mapLeaves(step)));
    return with(mapped);
  }

  /** The same tree with its words numbered from 0. */
  public Tree numbered() {
    int[] next = {0};
    return mapLeaves(
        leaf -> leaf.isWord() ? new Tree(leaf.label, List.of(), leaf.text, next[0]++) : leaf);
  }

  /** The tree without the words from {@code first} to {@code last}, and phrases left childless. */
  public Tree withoutWords(int first, int last) {
    return rewrite(
        phrase ->
            phrase.with(
                phrase.children.stream()
                    .filter(c -> c.isLeaf() || !c.children.isEmpty())
                    .filter(c -> c.position < first || c.position > last)
                    .toList()));
  }

  /** The position of the first word, or {@link Integer#MAX_VALUE} if there is none. */
  public int first() {
    for (Tree child : children) {
      int first = child.first();
      if (first != Integer.MAX_VALUE) {
        return first;
      }
    }
    return isWord() ? position : Integer.MAX_VALUE;
  }

  /** The position of the last word, or -1 if there is none. */
  public int last() {
    for (int i = children.size() - 1; i >= 0; i--) {
      int last = child(i).last();
      if (last >= 0) {
        return last;
      }
    }
    return position;
  }

  @Override
  public String toString() {
    return isLeaf()
        ? "(" + label + " " + text + ")"
        : children.stream()
            .map(Tree::toString)
            .collect(Collectors.joining(" ", "(" + label + " ", ")"));
  }
}
