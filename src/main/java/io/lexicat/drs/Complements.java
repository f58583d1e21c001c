package io.lexicat.drs;

import io.lexicat.drs.Symbol.Kind;
import io.lexicat.meaning.Signature;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;
import java.util.List;
import java.util.Optional;

/** Says what follows <i>be</i>, an adjective, or any word that takes a clause. */
record Complements(Predications clauses, Syntax syntax) {
  void copula(int verb, Place given, List<Constituent> modifiers) {
    Slot subject = syntax.subject(verb);
    Slot noun = syntax.object(verb);
    if (subject != null
        && (subject.form().equals("thr") || syntax.hasPos(subject.filler(), "EX"))
        && noun != null) {
      clauses.arguments.of(
          noun,
          given,
          (term, inner) -> complements(verb, term, inner.about(Optional.of(term)), modifiers));
      return;
    }
    // What was or will be so is so in another situation.
    Place place =
        given.tense().matches("past|future") ? clauses.modal(given.tense(), verb, given) : given;
    Term term = place.subject().orElseGet(() -> Term.constant("it"));
    if (noun != null) {
      clauses.arguments.predicate(new Mentions(syntax, verb).phrases(noun).get(0), term, place);
    }
    complements(verb, term, place.about(Optional.of(term)), modifiers);
  }

  private void complements(int verb, Term term, Place place, List<Constituent> modifiers) {
    for (Slot slot : syntax.slots(verb)) {
      if (slot.sought().target().is("PP")) {
        clauses.adjuncts.add(syntax.top(slot.filler()), term, place);
      } else if (slot.seeksPredicate() && slot.sought().arity() > 0 && !slot.form().equals("to")) {
        clauses.clause(syntax.top(slot.filler()), place, List.of());
      } else if (slot.seeksPredicate()) {
        content(
            new VerbChains(syntax).taker(slot),
            Syntax.NONE,
            slot,
            term,
            place.about(Optional.empty()));
      }
    }
    modifiers.forEach(modifier -> clauses.adjuncts.add(modifier, term, place));
  }

  void adjective(int word, Place place, List<Constituent> modifiers) {
    Term term = place.subject().orElseGet(() -> Term.constant("it"));
    if (!syntax.hasLemma(word, "so") && syntax.object(word) == null) {
      new Adjectives(clauses, syntax).add(word, term, Optional.empty(), place);
    }
    for (Slot slot : syntax.slots(word)) {
      if (slot.seeks("PP")) {
        clauses.adjuncts.add(syntax.top(slot.filler()), term, place);
      } else if (slot.seeksPredicate()) {
        content(word, Syntax.NONE, slot, term, place);
      } else if (slot == syntax.object(word)) {
        clauses.arguments.of(
            slot,
            place,
            (other, inner) -> inner.add(Kind.RELATION, syntax.lemma(word), word, term, other));
      }
    }
    modifiers.stream()
        .filter(one -> one.head > word)
        .forEach(modifier -> clauses.adjuncts.add(modifier, term, place));
  }

  /**
   * The clause that a word takes holds in a situation of its own, and here too if the word's
   * signature says so.
   */
  void content(int word, int preposition, Slot slot, Term taker, Place place) {
    Constituent clause = syntax.top(slot.filler());
    Signature signature = clauses.meaning.signature(word, preposition, slot);
    Place own = slot.sought().arity() == 0 ? place.about(Optional.empty()) : place;
    if (slot.form().equals("adj")
        && signature.affirmed() == Signature.Truth.OPEN
        && !syntax.is(word, WordClass.RAISING)
        && !syntax.is(word, WordClass.BELIEVING)
        && !syntax.is(word, WordClass.RAISING_OBJECTS)) {
      clauses.clause(clause, own, List.of());
    } else if (signature.presupposes()) {
      var granted = new Box(place.box());
      clauses.clause(clause, own.in(granted).at(Optional.empty()), List.of());
      clauses.accommodate(granted, place);
    } else if (signature.affirmed() != Signature.Truth.OPEN) {
      clauses.clause(
          clause, signature.affirmed() == Signature.Truth.YES ? own : own.negated(), List.of());
    } else {
      Place inner = clauses.situation(Symbol.role("Topic"), word, taker, own);
      clauses.clause(
          clause, syntax.is(word, WordClass.DENIALS) ? inner.negated() : inner, List.of());
    }
  }
}
