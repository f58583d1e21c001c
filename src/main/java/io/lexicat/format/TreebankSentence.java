package io.lexicat.format;

import io.lexicat.ccg.Derivation;
import io.lexicat.convert.Failure;
import io.lexicat.tag.TaggedSentence;
import java.util.List;
import java.util.Optional;

/**
 * A sentence of a treebank.
 *
 * @param derivation empty if the tree could not be converted
 * @param failure the cause, in that case
 */
public record TreebankSentence(
    List<String> words,
    List<String> pos,
    Optional<Derivation> derivation,
    Optional<Failure> failure) {

  /** The words with their tags; there are no supertags without a derivation. */
  public TaggedSentence tagged() {
    List<String> supertags =
        derivation.stream()
            .flatMap(tree -> tree.leaves().stream())
            .map(leaf -> leaf.category().toString())
            .toList();
    return new TaggedSentence(words, pos, supertags);
  }
}
