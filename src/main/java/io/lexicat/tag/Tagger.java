package io.lexicat.tag;

import io.lexicat.base.LexicatException;
import java.util.List;

/**
 * Maps a sentence to a scored set of tags for each word, in any formalism. Implementations are
 * immutable and thread-safe.
 */
public interface Tagger {
  /**
   * Returns, for each word, the tags whose probability is within a factor {@code beta} of its best
   * tag's.
   */
  List<TagChoices> tag(TaggerInput sentence, double beta);

  /** Refuses a β that is no ratio of probabilities. */
  static void checkBeta(double beta) {
    if (!(beta >= 0 && beta <= 1)) {
      throw new LexicatException("beta is " + beta + "; give a number from 0 to 1");
    }
  }
}
