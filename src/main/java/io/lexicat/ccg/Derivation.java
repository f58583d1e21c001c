package io.lexicat.ccg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A CCG derivation over the words of a sentence, which it knows by their positions. */
public sealed interface Derivation {
  Category category();

  /**
   * A word with its lexical category.
   *
   * @param index the word's position in the sentence, from 0
   */
  record Leaf(Category category, int index) implements Derivation {}

  /** A step of type raising or type changing. */
  record Unary(Category category, Rule rule, Derivation child) implements Derivation {
    public Unary(Combination step, Derivation child) {
      this(step.category(), step.rule(), child);
    }
  }

  /** A step that joins two adjacent derivations. */
  record Binary(Category category, Rule rule, boolean headIsLeft, Derivation left, Derivation right)
      implements Derivation {
    public Binary(Combination step, Derivation left, Derivation right) {
      this(step.category(), step.rule(), step.headIsLeft(), left, right);
    }
  }

  /**
   * Joins adjacent fragments into one tree, which has the category of the first. The tree is
   * balanced, so that it stays shallow for any number of fragments.
   */
  static Derivation ofFragments(List<? extends Derivation> fragments) {
    if (fragments.size() == 1) {
      return fragments.get(0);
    }
    if (fragments.isEmpty()) {
      throw new IllegalArgumentException("a derivation needs at least one word");
    }
    int middle = (fragments.size() + 1) / 2;
    Derivation left = ofFragments(fragments.subList(0, middle));
    Derivation right = ofFragments(fragments.subList(middle, fragments.size()));
    return new Binary(left.category(), Rule.FRAGMENT, true, left, right);
  }

  /** Every node, children before their parent and left before right. */
  default List<Derivation> nodes() {
    List<Derivation> nodes = new ArrayList<>();
    Deque<Derivation> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Derivation node = waiting.pop();
      nodes.add(node);
      if (node instanceof Binary binary) {
        waiting.push(binary.left());
        waiting.push(binary.right());
      } else if (node instanceof Unary unary) {
        waiting.push(unary.child());
      }
    }
    Collections.reverse(nodes);
    return nodes;
  }

  /** The node's children, from left to right. */
  default List<Derivation> children() {
    if (this instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    }
    return this instanceof Unary unary ? List.of(unary.child()) : List.of();
  }

  /** The head's place among the children. */
  default int headChild() {
    return this instanceof Binary binary && !binary.headIsLeft() ? 1 : 0;
  }

  /** The rule that made the node, unless it is a word. */
  default Optional<Rule> step() {
    if (this instanceof Binary binary) {
      return Optional.of(binary.rule());
    }
    return this instanceof Unary unary ? Optional.of(unary.rule()) : Optional.empty();
  }

  /** The fragments of a partial parse, or else the whole derivation. */
  default List<Derivation> fragments() {
    return this instanceof Binary binary && binary.rule() == Rule.FRAGMENT
        ? Stream.concat(binary.left().fragments().stream(), binary.right().fragments().stream())
            .toList()
        : List.of(this);
  }

  /** The words, from left to right. */
  default List<Leaf> leaves() {
    List<Leaf> leaves = new ArrayList<>();
    Deque<Derivation> waiting = new ArrayDeque<>();
    for (Derivation node = this; node != null; ) {
      if (node instanceof Binary binary) {
        waiting.push(binary.right());
        node = binary.left();
      } else if (node instanceof Unary unary) {
        node = unary.child();
      } else {
        leaves.add((Leaf) node);
        node = waiting.poll();
      }
    }
    return Collections.unmodifiableList(leaves);
  }

  /** The word that heads the derivation. */
  default Leaf head() {
    Derivation node = this;
    while (true) {
      if (node instanceof Binary binary) {
        node = binary.headIsLeft() ? binary.left() : binary.right();
      } else if (node instanceof Unary unary) {
        node = unary.child();
      } else {
        return (Leaf) node;
      }
    }
  }
}
