package io.lexicat.drs;

import io.lexicat.meaning.Meaning;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import java.util.List;
import java.util.Optional;

/** Finds the plural subjects that speak of every member, though no determiner says so. */
final class Generics {
  private Generics() {}

  /** The determiner of <i>the hens all laid</i> and of <i>hens are birds</i>. */
  static Optional<Determiner> of(
      Meaning meaning, int verb, Slot subject, List<Constituent> modifiers) {
    Syntax syntax = meaning.syntax();
    int noun = subject.filler();
    Determiner own =
        Determiner.at(
            syntax, new Mentions(syntax, verb).phrases(subject).get(0).bare().first, noun);
    boolean floating =
        modifiers.stream()
            .anyMatch(
                one -> one.first == one.last && syntax.hasLemma(one.head, "all", "each", "both"));
    Slot complement = syntax.complement(verb);
    boolean lasting =
        syntax.hasLemma(verb, "be")
            && meaning.tense(verb).equals("present")
            && (complement == null ? syntax.object(verb) != null : complement.form().equals("adj"));
    boolean every =
        own.force() == Determiner.Force.THE
            ? floating
            : own.isEmpty()
                && (floating || lasting)
                && new Mentions(syntax, noun).possessor(noun).isEmpty();
    return Optional.of(new Determiner(Determiner.Force.ALL, own.first(), own.end(), 0))
        .filter(any -> every && syntax.hasPos(noun, "NNS", "NNPS"));
  }
}
