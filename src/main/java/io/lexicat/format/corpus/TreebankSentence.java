package io.lexicat.format.corpus;

import io.lexicat.ccg.Derivation;
import io.lexicat.convert.Failure;
import io.lexicat.role.Roles;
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
 * @param roles those of a Penn-style tree that was converted
 * @param linksSubjects whether its treebank says whom a silent subject stands for, as MASC does and
 *     CRAFT does not
 */
public record TreebankSentence(
    List<String> words,
    List<String> pos,
    Optional<Derivation> derivation,
    Optional<Failure> failure,
    OptionalInt number,
    Optional<Roles> roles,
    boolean linksSubjects) {
  /** What parsers write for every word when they have no POS tags. */
  private static final Set<String> PLACEHOLDERS = Set.of("POS", "XX", "X", "_", "UNK");

  /** A sentence whose file says nothing of roles. */
  public TreebankSentence(
      List<String> words,
      List<String> pos,
      Optional<Derivation> derivation,
      Optional<Failure> failure,
      OptionalInt number) {
    this(words, pos, derivation, failure, number, Optional.empty(), false);
  }

  /** The sentence with the shipped tagger's POS tags, if all that it has are placeholders. */
  public TreebankSentence withPosTags() {
    if (words.isEmpty() || !PLACEHOLDERS.containsAll(pos) || Set.copyOf(pos).size() > 1) {
      return this;
    }
    List<String> tags = Taggers.withPos(Taggers.load(Taggers.SHIPPED_POS), words).bestPos();
    return new TreebankSentence(words, tags, derivation, failure, number, roles, linksSubjects);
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
