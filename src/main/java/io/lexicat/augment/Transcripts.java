package io.lexicat.augment;

import io.lexicat.convert.clean.Tags;
import io.lexicat.tree.Tree;

/** Writes a sentence as a speech recognizer does: in lower case, without punctuation. */
public final class Transcripts {
  private Transcripts() {}

  /** Takes a tree whose hyphenated words are joined. The result may hold no word. */
  public static Tree of(Tree text) {
    return text.rewrite(
            phrase ->
                phrase.with(
                    phrase.children().stream()
                        .filter(child -> !Tags.isPunctuation(child))
                        .filter(child -> child.isLeaf() || !child.children().isEmpty())
                        .toList()))
        .mapLeaves(leaf -> leaf.isWord() ? Trees.word(leaf.name(), Trees.lower(leaf)) : leaf);
  }
}
