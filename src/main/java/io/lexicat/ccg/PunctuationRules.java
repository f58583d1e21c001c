package io.lexicat.ccg;

import java.util.List;

/** Punctuation absorption: a mark on either side leaves a category as it is. */
final class PunctuationRules {
  private PunctuationRules() {}

  static void combine(Category left, Category right, List<Combination> results) {
    if (right.isPunctuation()) {
      results.add(new Combination(Rule.RIGHT_PUNCTUATION, left, true));
    } else if (left.isPunctuation()) {
      results.add(new Combination(Rule.LEFT_PUNCTUATION, right, false));
    }
  }
}
