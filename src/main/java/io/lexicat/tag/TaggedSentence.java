package io.lexicat.tag;

import io.lexicat.base.LexicatException;
import java.util.List;

/**
 * A sentence with its right tags, to train on or to score against.
 *
 * @param words the tokens
 * @param pos a POS tag for each word, or an empty list where the corpus gives none
 * @param supertags a supertag for each word, or an empty list where the corpus gives none
 */
public record TaggedSentence(List<String> words, List<String> pos, List<String> supertags) {
  public TaggedSentence {
    if ((!pos.isEmpty() && pos.size() != words.size())
        || (!supertags.isEmpty() && supertags.size() != words.size())) {
      throw new IllegalArgumentException("each of the " + words.size() + " words needs one tag");
    }
    words = List.copyOf(words);
    pos = List.copyOf(pos);
    supertags = List.copyOf(supertags);
  }

  /** The sentences that have supertags, of which there must be one. */
  public static List<TaggedSentence> withSupertags(List<TaggedSentence> corpus) {
    List<TaggedSentence> tagged = corpus.stream().filter(s -> !s.supertags.isEmpty()).toList();
    if (tagged.isEmpty()) {
      throw new LexicatException(
          "the data holds no supertags; give Penn trees, AUTO, stagged or column files");
    }
    return tagged;
  }
}
