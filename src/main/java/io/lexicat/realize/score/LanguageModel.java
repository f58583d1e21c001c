package io.lexicat.realize.score;

import io.lexicat.realize.hypertag.Word;

/** Scores a word after those before it. Implementations are thread-safe. */
public interface LanguageModel {
  /** The most words before it on which a word's score depends. */
  default int reach() {
    return 2;
  }

  /**
   * The score of the word at a place, given those from the start: usually a log probability. Higher
   * is better.
   */
  double score(Word[] words, int at);
}
