package io.lexicat.tag;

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
}
