package io.lexicat.realize;

import io.lexicat.ccg.Combination;
import io.lexicat.learn.LogSpace;
import io.lexicat.realize.hypertag.Word;
import io.lexicat.realize.score.LanguageModel;
import io.lexicat.realize.score.OrderModel;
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

  /**
   * About what a word costs. It is paid back, so that a form's longer choices can vie with its
   * shorter.
   */
  static final double NODE_BONUS = 7;

  private final LanguageModel model;
  private final BoundaryWords boundary;
  private final List<List<OrderModel.Preference>> preferences;

  Scoring(LanguageModel model, List<List<OrderModel.Preference>> preferences) {
    this.model = model;
    this.boundary = BoundaryWords.of(Word.BOUNDARY, model);
    this.preferences = preferences;
  }

  Phrase word(Entry entry) {
    Word word = entry.word();
    BoundaryWords ends = BoundaryWords.EMPTY;
    for (Word piece : word.isScored() ? word.pieces() : List.<Word>of()) {
      ends = ends.before(BoundaryWords.of(piece, model), model);
    }
    double bonus = word.use().own() ? NODE_BONUS : word.isScored() ? FUNCTION_WORD_BONUS : 0;
    return new Phrase(word, ends, ends.score + bonus + LogSpace.log(entry.probability()));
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
    BoundaryWords ends = left.ends.before(right.ends, model);
    double seam = ends.score - left.ends.score - right.ends.score;
    return new Phrase(step, left, right, ends, left.score + right.score + order + seam);
  }

  /** The score of a phrase as a whole sentence. */
  double sentence(Phrase phrase) {
    double whole = boundary.before(phrase.ends, model).before(boundary, model).score;
    return phrase.score + whole - phrase.ends.score - 2 * boundary.score;
  }
}
