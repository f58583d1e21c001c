package io.lexicat.convert.ltag;

import io.lexicat.ltag.LtagDerivation;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tree.Tree;

/**
 * A treebank's sentence as LTAG.
 *
 * @param tree the treebank's own tree over the same words
 */
public record LtagSentence(LtagDerivation derivation, Tree tree) {
  public TaggedSentence tagged() {
    return new TaggedSentence(derivation.words(), derivation.pos(), derivation.names());
  }
}
