package io.lexicat.drs;

import io.lexicat.drs.Symbol.Kind;
import io.lexicat.meaning.Meaning;
import io.lexicat.meaning.Signature;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Gives a verb its event, with a role for each argument (Parsons 1990). */
record Events(Predications clauses, Meaning meaning, Syntax syntax) {
  /** An argument that is still to get its term. */
  private record Pending(
      Symbol role, int word, BiConsumer<Place, BiConsumer<Term, Place>> opener) {}

  private Pending pending(Symbol role, int word, Slot slot) {
    return new Pending(role, word, (place, scope) -> clauses.arguments.of(slot, place, scope));
  }

  /** Takes the verb's modifiers with those of its auxiliaries. */
  void add(int verb, Place place, List<Constituent> modifiers) {
    boolean passive = meaning.isPassive(verb);
    Slot object = syntax.object(verb);
    Slot first = syntax.firstObject(verb);
    int agent = meaning.agentMarker(verb).orElse(Syntax.NONE);

    List<Pending> pending = new ArrayList<>();
    // In "gave Lee a pen" the first object is the inner slot.
    Optional.ofNullable(first)
        .ifPresent(slot -> pending.add(pending(new Symbol(Kind.RELATION, "to"), verb, slot)));
    Optional.ofNullable(object)
        .ifPresent(slot -> pending.add(pending(Symbol.role("Patient"), verb, slot)));
    List<Constituent> others = new ArrayList<>();
    // The subject of "was looked at" is the preposition's.
    boolean stranded = false;
    Stream<Constituent> selected =
        syntax.slots(verb).stream()
            .filter(slot -> slot.sought().target().is("PP"))
            .map(slot -> syntax.top(slot.filler()));
    for (Constituent phrase :
        Stream.concat(selected, modifiers.stream())
            .filter(one -> !one.covers(verb) && !clauses.ellipsis.replaces(one))
            .distinct()
            .toList()) {
      Slot noun = clauses.adjuncts.object(phrase);
      if (noun != null) {
        pending.add(
            pending(
                phrase.head == agent
                    ? Symbol.role("Agent")
                    : clauses.adjuncts.relation(phrase.head),
                phrase.head,
                noun));
        stranded |=
            noun.filler() < verb
                && phrase.head > verb
                && passive
                && syntax.object(verb) == null
                && Optional.ofNullable(syntax.subject(verb))
                    .filter(slot -> slot.filler() == noun.filler())
                    .isPresent();
      } else if (Arguments.nounOf(syntax, phrase) != Syntax.NONE) {
        pending.add(
            new Pending(
                Symbol.role("Time"),
                phrase.head,
                (at, scope) -> clauses.arguments.adverbial(phrase, at, scope)));
      } else {
        others.add(phrase);
      }
    }
    Symbol role =
        !passive
            ? Symbol.role("Agent")
            : object == null ? Symbol.role("Patient") : new Symbol(Kind.RELATION, "to");
    Optional<Term> own = stranded ? Optional.empty() : place.subject();
    boolean lacks = LogicWords.LACKING.contains(syntax.lemma(verb)) && !passive;
    bind(
        pending,
        List.of(),
        lacks
            ? place.negated()
            : seeks(verb) ? clauses.modal("sought", verb, place).withTense(place.tense()) : place,
        (terms, inner) -> {
          Term event = clauses.composer.fresh('e', inner.box());
          inner.add(Kind.VERB, lacks ? "have" : lemma(verb), verb, event);
          if (!inner.tense().isEmpty()) {
            inner.add(Kind.OTHER, inner.tense(), verb, event);
          }
          own.ifPresent(subject -> inner.add(role, verb, event, subject));
          for (int i = 0; i < terms.size(); i++) {
            inner.add(pending.get(i).role, pending.get(i).word, event, terms.get(i));
          }
          clauses.ellipsis.addRemnants(verb, event, inner);
          Place ofClause =
              inner.about(
                  object == null || terms.isEmpty()
                      ? place.subject()
                      : Optional.of(terms.get(first == null ? 0 : 1)));
          others.forEach(
              phrase -> other(verb, phrase, event, inner.about(place.subject()), ofClause));
          syntax.slots(verb).stream()
              .filter(Slot::seeksPredicate)
              .forEach(
                  slot -> clauses.complements.content(verb, Syntax.NONE, slot, event, ofClause));
        });
  }

  /**
   * The table of signatures may know the verb with this preposition, as in <i>keep from
   * leaving</i>.
   */
  private void other(int verb, Constituent phrase, Term event, Place place, Place ofClause) {
    Slot clause = syntax.isVerb(phrase.head) ? null : syntax.complement(phrase.head);
    if (clause != null
        && meaning.signature(verb, phrase.head, clause).affirmed() != Signature.Truth.OPEN) {
      clauses.complements.content(verb, phrase.head, clause, event, ofClause);
    } else {
      clauses.adjuncts.add(phrase, event, place);
    }
  }

  private String lemma(int verb) {
    return Stream.of(syntax.key(verb), syntax.pair(verb, verb + 1))
        .filter(LogicWords.PHRASAL::contains)
        .findFirst()
        .map(key -> key.replace('_', ' '))
        .orElse(syntax.lemma(verb));
  }

  /** Whether its object is only wanted. A clause after it has a situation of its own already. */
  private boolean seeks(int verb) {
    return syntax.complement(verb) == null
        && (LogicWords.SEEKING.contains(syntax.lemma(verb))
            || LogicWords.SEEKING.contains(syntax.pair(verb, verb + 1)));
  }

  /** Opens the arguments' scopes from left to right. */
  private void bind(
      List<Pending> pending, List<Term> terms, Place place, BiConsumer<List<Term>, Place> rest) {
    if (terms.size() == pending.size()) {
      rest.accept(terms, place);
    } else {
      pending
          .get(terms.size())
          .opener
          .accept(
              place,
              (term, inner) ->
                  bind(
                      pending,
                      Stream.concat(terms.stream(), Stream.of(term)).toList(),
                      inner,
                      rest));
    }
  }
}
