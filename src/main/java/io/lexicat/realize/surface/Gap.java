package io.lexicat.realize.surface;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.realize.hypertag.Word;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The place between two words, where a comma may stand. Commas have no part in it: they are
 * numbered with no word, and a derivation has the same gaps wherever it absorbs them.
 *
 * @param before the position of the word before it, among the words that are no commas
 * @param left the longest phrase that ends here
 * @param right the longest phrase that begins here
 * @param comma whether the derivation has a comma here
 */
record Gap(int before, Phrase left, Phrase right, Rule rule, boolean comma) {
  /** Some words, from {@code start} up to {@code end}, and the category that they had last. */
  record Phrase(Category category, int start, int end, Category source) {
    int length() {
      return end - start;
    }
  }

  /** The gaps of a derivation over some words, from left to right. */
  static List<Gap> of(Derivation derivation, List<Word> words) {
    SortedMap<Integer, Gap> gaps = new TreeMap<>();
    Deque<Phrase> stack = new ArrayDeque<>();
    BitSet commas = new BitSet();
    int count = 0;
    for (Derivation node : derivation.nodes()) {
      if (node instanceof Derivation.Leaf leaf) {
        Word word = words.get(leaf.index());
        if (word.isComma()) {
          commas.set(count);
        }
        int end = word.isScored() ? count + 1 : count;
        stack.push(new Phrase(leaf.category(), count, end, leaf.category()));
        count = end;
      } else if (node instanceof Derivation.Binary step) {
        Phrase right = stack.pop();
        Phrase left = stack.pop();
        if (left.length() > 0 && right.length() > 0) {
          gaps.put(left.end, new Gap(left.end - 1, left, right, step.rule(), commas.get(left.end)));
        }
        Category source =
            left.length() == 0 ? right.source : right.length() == 0 ? left.source : step.category();
        stack.push(new Phrase(step.category(), left.start, right.end, source));
      } else {
        Phrase child = stack.pop();
        stack.push(new Phrase(node.category(), child.start, child.end, child.source));
      }
    }
    return List.copyOf(gaps.values());
  }
}
