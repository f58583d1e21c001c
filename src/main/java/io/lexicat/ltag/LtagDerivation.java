package io.lexicat.ltag;

import java.util.List;

/** A sentence's elementary trees, and how they combine. Each list has an item for each word. */
public record LtagDerivation(
    List<String> words,
    List<String> pos,
    List<ElementaryTree> trees,
    List<Attachment> attachments) {

  public List<String> names() {
    // A corpus repeats a few thousand names a million times.
    return trees.stream().map(tree -> tree.name().intern()).toList();
  }
}
