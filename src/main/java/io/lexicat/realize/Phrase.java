package io.lexicat.realize;

import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Derivation;
import io.lexicat.realize.hypertag.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Some words in order, with how they were put together and their score. Immutable. */
final class Phrase {
  static final Comparator<Phrase> BEST_FIRST = Comparator.comparingDouble(phrase -> -phrase.score);

  final double score;

  final BoundaryWords ends;

  /** Equal for phrases with the same words. */
  final long wording;

  /** What the wording of a phrase before this one is multiplied by when they are joined. */
  private final long shift;

  private final @Nullable Word word;
  private final @Nullable Combination step;
  private final List<Phrase> parts;

  Phrase(Word word, BoundaryWords ends, double score) {
    this(
        ends,
        score,
        word.isScored() ? word.textKey() : 0,
        word.isScored() ? 0x9e3779b97f4a7c15L : 1,
        word,
        null,
        List.of());
  }

  Phrase(Combination step, Phrase left, Phrase right, BoundaryWords ends, double score) {
    this(
        ends,
        score,
        left.wording * right.shift + right.wording,
        left.shift * right.shift,
        null,
        step,
        List.of(left, right));
  }

  private Phrase(
      BoundaryWords ends,
      double score,
      long wording,
      long shift,
      @Nullable Word word,
      @Nullable Combination step,
      List<Phrase> parts) {
    this.ends = ends;
    this.score = score;
    this.wording = wording;
    this.shift = shift;
    this.word = word;
    this.step = step;
    this.parts = parts;
  }

  /** The same words after a unary step. A choice leaves no trace in the derivation. */
  Phrase changed(Combination step) {
    return step.equals(Choices.STEP)
        ? this
        : new Phrase(ends, score, wording, shift, null, step, List.of(this));
  }

  /** Adds the phrase's words to a list, and returns its derivation over their places there. */
  Derivation spell(List<Word> words) {
    if (step == null) {
      words.add(Objects.requireNonNull(word));
      return new Derivation.Leaf(word.category(), words.size() - 1);
    }
    Derivation left = parts.get(0).spell(words);
    return parts.size() == 1
        ? new Derivation.Unary(step, left)
        : new Derivation.Binary(step, left, parts.get(1).spell(words));
  }

  /**
   * Puts a phrase among the best of its class, if it is one of them and no better has its words.
   */
  static boolean offer(List<Phrase> best, Phrase phrase, int most) {
    if (best.size() == most && best.get(most - 1).score >= phrase.score) {
      return false;
    }
    for (int i = 0; i < best.size(); i++) {
      if (best.get(i).wording == phrase.wording) {
        if (best.get(i).score >= phrase.score) {
          return false;
        }
        best.remove(i);
        break;
      }
    }
    int place = 0;
    while (place < best.size() && best.get(place).score >= phrase.score) {
      place++;
    }
    best.add(place, phrase);
    if (best.size() > most) {
      best.remove(most);
    }
    return true;
  }
}
