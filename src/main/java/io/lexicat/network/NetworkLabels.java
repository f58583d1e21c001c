package io.lexicat.network;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.SeenRules;
import io.lexicat.score.Labels;
import java.util.List;
import java.util.Map;

/**
 * Packs into a label what {@link NetworkScorer} needs of a category or a rule instance.
 *
 * <pre>
 * bit 0      a category is a mark; a binary rule's dependent is a mark
 * bit 1      a category is that of a whole sentence
 * bits 2-7   how often the rule instance was seen, up to 63
 * bits 8-29  one more than the number of its result in the span head, or 0 if it has none
 * </pre>
 */
final class NetworkLabels implements Labels {

  private static final int MARK = 1;
  private static final int SENTENCE = 2;
  private static final int COUNT_SHIFT = 2;
  private static final int MOST_COUNTED = 63;
  private static final int RESULT_SHIFT = 8;

  private final List<String> phrases;
  private final List<String> changes;
  private final Map<SeenRules.Instance, Integer> counts;

  NetworkLabels(
      List<String> phrases, List<String> changes, Map<SeenRules.Instance, Integer> counts) {
    this.phrases = phrases;
    this.changes = changes;
    this.counts = counts;
  }

  @Override
  public int of(Category category) {
    boolean sentence =
        (category.arity() == 0 && category.target().is("S"))
            || category.equals(Categories.verbPhrase("b"));
    return (category.isPunctuation() ? MARK : 0) | (sentence ? SENTENCE : 0);
  }

  @Override
  public int of(Combination step, Category child) {
    return ofRule(changes, new SeenRules.Instance(step.category(), child, null));
  }

  @Override
  public int of(Combination step, Category left, Category right) {
    return ofRule(phrases, new SeenRules.Instance(step.category(), left, right))
        | ((step.headIsLeft() ? right : left).isPunctuation() ? MARK : 0);
  }

  private int ofRule(List<String> results, SeenRules.Instance instance) {
    int count = Math.min(MOST_COUNTED, counts.getOrDefault(instance, 0));
    return (results.indexOf(instance.result().toString()) + 1) << RESULT_SHIFT
        | count << COUNT_SHIFT;
  }

  static boolean isMark(int label) {
    return (label & MARK) != 0;
  }

  static boolean isSentence(int label) {
    return (label & SENTENCE) != 0;
  }

  static int count(int label) {
    return (label >> COUNT_SHIFT) & MOST_COUNTED;
  }

  /** The number of a rule's result in the span head, or -1. */
  static int result(int label) {
    return (label >> RESULT_SHIFT) - 1;
  }
}
