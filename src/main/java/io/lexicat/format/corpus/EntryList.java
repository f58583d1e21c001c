package io.lexicat.format.corpus;

import io.lexicat.format.io.Fields;
import io.lexicat.hpsg.Item;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Collects a sentence from entries that may have several words. */
final class EntryList {
  private final List<String> words = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();

  void add(String entry, String tag) {
    List<Span> parts = Fields.spaced(entry);
    parts.forEach(part -> words.add(part.of(entry)));
    tags.addAll(Item.tags(tag, parts.size()));
  }

  boolean isEmpty() {
    return words.isEmpty();
  }

  /** Ends the sentence, if one was begun. */
  void endInto(List<TaggedSentence> sentences) {
    if (!isEmpty()) {
      sentences.add(new TaggedSentence(words, List.of(), tags));
      words.clear();
      tags.clear();
    }
  }
}
