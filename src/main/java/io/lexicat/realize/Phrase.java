package io.lexicat.realize;

import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Derivation;
import io.lexicat.realize.hypertag.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Some words in order, with how they were put together and their score. Immutable. */
final class Phrase {
  static final Comparator<Phrase> BEST_FIRST = Comparator.comparingDouble(phrase -> -phrase.score);

  final double score;

  /** The first two and the last two words that a language model scores; there may be fewer. */
  final List<Word> head;

  final List<Word> tail;

  /** Equal for phrases with the same words. */
  final long wording;

  /** What the wording of a phrase before this one is multiplied by when they are joined. */
  private final long shift;

  private final @Nullable Word word;
  private final @Nullable Combination step;
  private final List<Phrase> parts;

  Phrase(Word word, double score) {
    this.score = score;
    this.head = word.isScored() ? List.of(word) : List.of();
    this.tail = head;
    this.wording = word.isScored() ? word.textKey() : 0;
    this.shift = word.isScored() ? 0x9e3779b97f4a7c15L : 1;
    this.word = word;
    this.step = null;
    this.parts = List.of();
  }

  /** Takes the one or two phrases that a step joins. */
  Phrase(Combination step, List<Phrase> parts, double score) {
    Phrase left = parts.get(0);
    Phrase right = parts.get(parts.size() - 1);
    boolean unary = parts.size() == 1;
    this.score = score;
    this.head = unary || left.head.size() == 2 ? left.head : ends(left.head, right.head, true);
    this.tail = unary || right.tail.size() == 2 ? right.tail : ends(left.tail, right.tail, false);
    this.wording = unary ? left.wording : left.wording * right.shift + right.wording;
    this.shift = unary ? left.shift : left.shift * right.shift;
    this.word = null;
    this.step = step;
    this.parts = parts;
  }

  /** The same words after a unary step. */
  Phrase changed(Combination step) {
    return new Phrase(step, List.of(this), score);
  }

  private static List<Word> ends(List<Word> left, List<Word> right, boolean first) {
    List<Word> both = new ArrayList<>(left);
    both.addAll(right);
    int kept = Math.min(2, both.size());
    return first ? both.subList(0, kept) : both.subList(both.size() - kept, both.size());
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
