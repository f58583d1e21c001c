package io.lexicat.score;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The parts of a derivation that a network learns to score, besides the words' categories.
 *
 * @param phrases what each binary rule makes, except where it absorbs a mark
 * @param changes what each unary rule makes
 * @param heads for each word, the word that heads its sister where it ceases to be a head itself;
 *     its own position if it is an absorbed mark; and {@link #ROOT} if it heads the sentence
 */
public record Parts(List<Phrase> phrases, List<Phrase> changes, List<Integer> heads) {

  public static final int ROOT = -1;

  /** A category over the words from {@code start} up to {@code end}. */
  public record Phrase(int start, int end, Category category) {}

  private record Extent(int start, int end, int head) {}

  /** Takes a derivation whose marks stand where the chart would put them. */
  public static Parts of(Derivation derivation) {
    List<Integer> heads = new ArrayList<>(Collections.nCopies(derivation.leaves().size(), ROOT));
    var parts = new Parts(new ArrayList<>(), new ArrayList<>(), heads);
    parts.add(derivation);
    return parts;
  }

  private Extent add(Derivation node) {
    if (node instanceof Derivation.Unary step) {
      Extent child = add(step.child());
      changes.add(new Phrase(child.start, child.end, step.category()));
      return child;
    }
    if (node instanceof Derivation.Binary step) {
      Extent left = add(step.left());
      Extent right = add(step.right());
      int head = step.headIsLeft() ? left.head : right.head;
      int dependent = step.headIsLeft() ? right.head : left.head;
      boolean absorbs = step.rule().absorbsMark();
      heads.set(dependent, absorbs ? dependent : head);
      if (!absorbs) {
        phrases.add(new Phrase(left.start, right.end, step.category()));
      }
      return new Extent(left.start, right.end, head);
    }
    int word = node.head().index();
    return new Extent(word, word + 1, word);
  }
}
