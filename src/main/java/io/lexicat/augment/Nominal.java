package io.lexicat.augment;

import static io.lexicat.augment.Trees.phrase;
import static io.lexicat.augment.Trees.word;

import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A common noun with the modifiers before it, and without a determiner: "red car".
 *
 * @param parts the modifiers, and then the noun
 */
record Nominal(List<Tree> parts) {

  private static final Set<String> INSIDE = Set.of("NN", "NNS", "NNP", "JJ", "VBN", "VBG", "NML");

  /** The nominal that heads a noun phrase, unless it is a name, a pronoun or a coordination. */
  static Optional<Nominal> of(Tree nounPhrase) {
    if (nounPhrase.isLeaf() || nounPhrase.children().stream().anyMatch(c -> c.is("CC"))) {
      return Optional.empty();
    }
    List<Tree> children = nounPhrase.children();
    Tree noun = Trees.last(nounPhrase);
    if (!noun.is("NN") && !noun.is("NNS")) {
      return children.get(0).is("NP") ? of(children.get(0)) : Optional.empty();
    }
    int first = children.size() - 1;
    while (first > 0 && children.get(first - 1).isAny(INSIDE)) {
      first--;
    }
    return Optional.of(new Nominal(children.subList(first, children.size())));
  }

  Tree noun() {
    return parts.get(parts.size() - 1);
  }

  boolean isPlural() {
    return noun().is("NNS");
  }

  Tree bare() {
    return phrase("NP", parts);
  }

  Tree definite() {
    return after("NP", word("DT", "the"));
  }

  /** A phrase of these words, and then the nominal. */
  Tree after(String label, Tree... determiner) {
    return Trees.prepend(phrase(label, parts), determiner);
  }
}
