package io.lexicat.format.corpus;

import io.lexicat.ccg.Derivation;
import io.lexicat.convert.Failure;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.registry.Taggers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A sentence of a treebank.
 *
 * @param derivation empty if the tree could not be converted
 * @param failure the cause, in that case
 * @param number the one that its file gives it
 */
public record TreebankSentence(
    List<String> words,
    List<String> pos,
    Optional<Derivation> derivation,
    Optional<Failure> failure,
    OptionalInt number) {
  /** What parsers write for every word when they have no POS tags. */
  private static final Set<String> PLACEHOLDERS = Set.of("POS", "XX", "X", "_", "UNK");

  /** The sentence with the shipped tagger's POS tags, if all that it has are placeholders. */
  public TreebankSentence withPosTags() {
    if (words.isEmpty() || !PLACEHOLDERS.containsAll(pos) || Set.copyOf(pos).size() > 1) {
      return this;
    }
    List<String> tags = Taggers.withPos(Taggers.load(Taggers.SHIPPED_POS), words).bestPos();
    return new TreebankSentence(words, tags, derivation, failure, number);
  }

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
