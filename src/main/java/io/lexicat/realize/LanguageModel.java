package io.lexicat.realize;

import io.lexicat.realize.hypertag.Word;
import org.jspecify.annotations.Nullable;

/** Scores a word after the two before it. Implementations are thread-safe. */
interface LanguageModel {
  /**
   * A score, usually a log probability: higher is better.
   *
   * @param last the word before, if it is known yet
   * @param second the word before that one
   */
  double score(Word word, @Nullable Word last, @Nullable Word second);
}
