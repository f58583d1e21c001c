package io.lexicat.tag;

import java.util.List;

/**
 * A sentence as a tagger sees it.
 *
 * @param words the tokens as the user wrote them; a tagger does its own normalizing
 * @param pos the POS tags that each word may have, or an empty list before POS tagging
 */
public record TaggerInput(List<String> words, List<TagChoices> pos) {
  public TaggerInput {
    if (!pos.isEmpty() && pos.size() != words.size()) {
      throw new IllegalArgumentException(words.size() + " words but " + pos.size() + " POS tags");
    }
    words = List.copyOf(words);
    pos = List.copyOf(pos);
  }

  /** A sentence that has no POS tags. */
  public static TaggerInput of(List<String> words) {
    return new TaggerInput(words, List.of());
  }

  /** Each word's best POS tag. */
  public List<String> bestPos() {
    return pos.stream().map(tags -> tags.best().label()).toList();
  }
}
