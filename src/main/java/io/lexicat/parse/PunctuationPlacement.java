package io.lexicat.parse;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Moves the punctuation that a derivation absorbs, which changes no dependency. The chart has each
 * mark in one fixed place ({@link NormalForm}); a reader wants brackets and quotes around the
 * phrase that they enclose.
 */
public final class PunctuationPlacement {
  private static final int UNPAIRED = -1;
  private static final Set<String> BRACKETS = Set.of("(", "[", "{");

  private final List<Derivation.Leaf> leaves;
  private final int offset;
  private final boolean paired;
  private final int[] partners;

  /** A step without absorbed marks, and the positions of its first and last words. */
  private record Bare(Derivation step, List<Bare> children, int first, int last) {}

  private PunctuationPlacement(Derivation derivation, boolean paired) {
    this.leaves = derivation.leaves();
    this.offset = leaves.get(0).index();
    this.paired = paired;
    this.partners = new int[leaves.size()];
    Arrays.fill(partners, UNPAIRED);
  }

  /** The derivation as the chart would have it. */
  public static Derivation inNormalForm(Derivation derivation) {
    return new PunctuationPlacement(derivation, false).rebuild(derivation);
  }

  /** The derivation with each pair of brackets or quotes as near to its contents as it can be. */
  static Derivation inPairs(Derivation derivation, List<String> words) {
    var marks = new PunctuationPlacement(derivation, true);
    Deque<Integer> open = new ArrayDeque<>();
    boolean any = false;
    for (int i = 0; i < marks.leaves.size(); i++) {
      // A bracket that takes its contents as an argument is known only by its spelling.
      if (marks.opens(i) || BRACKETS.contains(words.get(marks.offset + i))) {
        open.push(i);
        any = true;
      } else if (marks.is(i, "RRB", "RQU") && !open.isEmpty()) {
        marks.partners[i] = open.pop();
        marks.partners[marks.partners[i]] = i;
      }
    }
    return any ? marks.rebuild(derivation) : derivation;
  }

  private boolean opens(int position) {
    return is(position, "LRB", "LQU");
  }

  private boolean is(int position, String bracket, String quote) {
    return leaves.get(position).category() instanceof Atom atom
        && (atom.is(bracket) || atom.is(quote));
  }

  private Derivation rebuild(Derivation derivation) {
    return dress(strip(derivation), 0, leaves.size() - 1);
  }

  private Bare strip(Derivation node) {
    if (node instanceof Derivation.Binary step) {
      if (step.rule().absorbsMark()) {
        boolean markIsRight = step.rule() == Rule.RIGHT_PUNCTUATION;
        if ((markIsRight ? step.right() : step.left())
            .leaves().stream().allMatch(leaf -> leaf.category().isPunctuation())) {
          return strip(markIsRight ? step.left() : step.right());
        }
      }
      Bare left = strip(step.left());
      Bare right = strip(step.right());
      return new Bare(node, List.of(left, right), left.first(), right.last());
    }
    if (node instanceof Derivation.Unary step) {
      Bare child = strip(step.child());
      return new Bare(node, List.of(child), child.first(), child.last());
    }
    int position = node.head().index() - offset;
    return new Bare(node, List.of(), position, position);
  }

  /** The derivation of the words from {@code first} to {@code last}: the node and its marks. */
  private Derivation dress(Bare node, int first, int last) {
    boolean sinksRight = partners[last] > node.first() && partners[last] < node.last();
    if (last > node.last() && !sinksRight) {
      Derivation rest = dress(node, first, last - 1);
      return new Derivation.Binary(
          rest.category(), Rule.RIGHT_PUNCTUATION, true, rest, leaves.get(last));
    }
    if (first < node.first() && !sinksLeft(node, first)) {
      Derivation rest = dress(node, first + 1, last);
      return new Derivation.Binary(
          rest.category(), Rule.LEFT_PUNCTUATION, false, leaves.get(first), rest);
    }
    if (node.step() instanceof Derivation.Binary step) {
      Bare left = node.children().get(0);
      Bare right = node.children().get(1);
      int split = left.last() + 1;
      while (split < right.first()
          && !(paired && opens(split) && !right.step().category().isPunctuation())) {
        split++;
      }
      return new Derivation.Binary(
          step.category(),
          step.rule(),
          step.headIsLeft(),
          dress(left, first, split - 1),
          dress(right, split, last));
    }
    if (node.step() instanceof Derivation.Unary step) {
      return new Derivation.Unary(
          step.category(), step.rule(), dress(node.children().get(0), first, last));
    }
    return node.step();
  }

  /** No rule lets a mark absorb one on its left, so an opening mark never sinks onto another. */
  private boolean sinksLeft(Bare node, int opening) {
    return partners[opening] > node.first()
        && partners[opening] < node.last()
        && !node.children().get(0).step().category().isPunctuation();
  }
}
