package io.lexicat.realize;

import io.lexicat.ccg.Combination;
import io.lexicat.learn.LogSpace;
import io.lexicat.realize.hypertag.Word;
import java.util.BitSet;
import java.util.List;

/**
 * Scores the phrases of one logical form: by the language model, the hypertags' probabilities and
 * the order model.
 */
final class Scoring {
  private static final double ORDER_WEIGHT = 2.5;

  /** A language model charges for every word, and would drop each optional <i>that</i>. */
  private static final double FUNCTION_WORD_BONUS = 1;

  private final LanguageModel model;
  private final List<List<OrderModel.Preference>> preferences;

  Scoring(LanguageModel model, List<List<OrderModel.Preference>> preferences) {
    this.model = model;
    this.preferences = preferences;
  }

  Phrase word(Entry entry) {
    Word word = entry.word();
    double bonus = entry.sign().coverage.isEmpty() && word.isScored() ? FUNCTION_WORD_BONUS : 0;
    double alone = word.isScored() ? model.score(word, null, null) : 0;
    return new Phrase(word, alone + bonus + LogSpace.log(entry.probability()));
  }

  /** The order model's score for putting some nodes before others. */
  double order(BitSet left, BitSet right) {
    boolean fromLeft = left.cardinality() <= right.cardinality();
    BitSet few = fromLeft ? left : right;
    BitSet many = fromLeft ? right : left;
    double sum = 0;
    for (int n = few.nextSetBit(0); n >= 0; n = few.nextSetBit(n + 1)) {
      for (OrderModel.Preference preference : preferences.get(n)) {
        if (many.get(preference.other())) {
          sum += fromLeft ? preference.before() : preference.after();
        }
      }
    }
    return ORDER_WEIGHT * sum;
  }

  /** Joins two phrases, given their {@link #order} score. */
  Phrase join(Combination step, Phrase left, Phrase right, double order) {
    return new Phrase(
        step, List.of(left, right), left.score + right.score + order + seam(left.tail, right.head));
  }

  /** The score of a phrase as a whole sentence. */
  double sentence(Phrase phrase) {
    List<Word> boundary = List.of(Word.BOUNDARY);
    return phrase.score + seam(boundary, phrase.head) + seam(phrase.tail, boundary);
  }

  /** What the first two words of a phrase gain by knowing the words before them. */
  private double seam(List<Word> before, List<Word> after) {
    if (before.isEmpty() || after.isEmpty()) {
      return 0;
    }
    Word last = before.get(before.size() - 1);
    Word first = after.get(0);
    double gain =
        model.score(first, last, before.size() > 1 ? before.get(0) : null)
            - model.score(first, null, null);
    return after.size() == 1
        ? gain
        : gain + model.score(after.get(1), first, last) - model.score(after.get(1), first, null);
  }
}
