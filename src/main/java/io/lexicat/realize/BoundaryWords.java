package io.lexicat.realize;

import io.lexicat.realize.hypertag.Word;
import io.lexicat.realize.score.LanguageModel;
import java.util.Arrays;

/** What a language model needs to know of a phrase to score it beside another. Immutable. */
final class BoundaryWords {
  private static final Word[] NO_WORDS = {};
  static final BoundaryWords EMPTY = new BoundaryWords(NO_WORDS, NO_WORDS, 0, 0);

  /** Its first words, as many as the model looks back. There may be fewer. */
  private final Word[] head;

  private final Word[] tail;

  /** The part of the score that its head has, which changes when words come before it. */
  private final double open;

  /** The model's score of the whole phrase. */
  final double score;

  private BoundaryWords(Word[] head, Word[] tail, double open, double score) {
    this.head = head;
    this.tail = tail;
    this.open = open;
    this.score = score;
  }

  static BoundaryWords of(Word word, LanguageModel model) {
    Word[] alone = {word};
    double score = model.score(alone, 0);
    return new BoundaryWords(alone, alone, score, score);
  }

  BoundaryWords before(BoundaryWords right, LanguageModel model) {
    if (head.length == 0 || right.head.length == 0) {
      return head.length == 0 ? right : this;
    }
    int reach = model.reach();
    Word[] seam = Arrays.copyOf(tail, tail.length + right.head.length);
    System.arraycopy(right.head, 0, seam, tail.length, right.head.length);
    double joined = score + right.score - right.open;
    double stillOpen = open;
    for (int at = tail.length; at < seam.length; at++) {
      double own = model.score(seam, at);
      joined += own;
      stillOpen += at < reach ? own : 0;
    }
    // A phrase that is shorter than the reach is all in the seam.
    return new BoundaryWords(
        head.length == reach ? head : Arrays.copyOf(seam, Math.min(reach, seam.length)),
        right.tail.length == reach
            ? right.tail
            : Arrays.copyOfRange(seam, Math.max(0, seam.length - reach), seam.length),
        stillOpen,
        joined);
  }
}
