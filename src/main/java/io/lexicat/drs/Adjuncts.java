package io.lexicat.drs;

import io.lexicat.drs.Symbol.Kind;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says a prepositional phrase, an adverb or a subordinate clause of a thing or an event. */
record Adjuncts(Predications clauses, Syntax syntax) {
  void add(Constituent whole, Term term, Place place) {
    Coordinations.forEach(
        syntax, whole.bare(), place, (phrase, inner) -> single(phrase, term, inner));
  }

  /** The noun phrase of a plain prepositional phrase, which takes scope over the event. */
  @Nullable Slot object(Constituent phrase) {
    int word = phrase.head;
    Slot object =
        syntax.isVerb(word) || syntax.pos(word).startsWith("W") ? null : syntax.object(word);
    return object == null
            || syntax.hasLemma(word, "without")
            || Coordinations.listIn(syntax, phrase.bare()) != null
            || new Adjectives(clauses, syntax).marksStandard(word)
        ? null
        : object;
  }

  /**
   * <i>Rarely</i> and <i>hardly ever</i> deny <i>often</i>, and leave it open whether it happens.
   */
  Optional<String> deniedDegree(Constituent phrase) {
    boolean ever = syntax.hasLemma(phrase.head, "ever");
    int adverb = ever ? phrase.bare().first : phrase.head;
    if (!syntax.is(adverb, WordClass.MINIMIZERS)) {
      return Optional.empty();
    }
    boolean ofTime =
        ever
            || syntax.hasLemma(adverb + 1, "ever")
            || LogicWords.RARE.contains(syntax.lemma(adverb));
    return Optional.of(ofTime ? "often" : "much");
  }

  /** A preposition with its adverbs: <i>far from</i> is not <i>from</i>. */
  Symbol relation(int preposition) {
    Stream<Integer> adverbs =
        syntax.modifiers(preposition).stream()
            .map(one -> one.head)
            .filter(
                word ->
                    word < preposition
                        && syntax.hasPos(word, "RB", "JJ")
                        && !LogicWords.IDLE.contains(syntax.lemma(word)))
            .sorted();
    return new Symbol(
        Kind.RELATION,
        Stream.concat(adverbs, Stream.of(preposition))
            .map(syntax::lemma)
            .collect(Collectors.joining(" ")));
  }

  private void single(Constituent phrase, Term term, Place place) {
    int word = phrase.head;
    String lemma = syntax.lemma(word);
    Slot clause = syntax.complement(word);
    Slot object = syntax.object(word);
    Optional<Slot> further =
        syntax.slots(word).stream().filter(slot -> slot.seeks("PP")).findFirst();
    Optional<String> degree = deniedDegree(phrase);
    if (!clauses.enter()
        || syntax.isMark(word)
        || syntax.hasPos(word, "CC")
        || syntax.asides().get(word)
        || new Adjectives(clauses, syntax).marksStandard(word)) {
      return;
    } else if (degree.isPresent()) {
      place.add(Kind.ADJECTIVE, degree.get(), word, term);
    } else if (syntax.pos(word).startsWith("W") || (lemma.equals("that") && clause != null)) {
      relative(word, clause, term, place);
    } else if ((syntax.isVerb(word) && !syntax.hasForm(word, "b")) || syntax.hasForm(word, "adj")) {
      clauses.clause(phrase, place, List.of());
    } else if (syntax.hasForm(word, "to", "b", "for")) {
      clauses.clause(
          phrase,
          clauses.situation(new Symbol(Kind.RELATION, "purpose"), word, term, place),
          List.of());
    } else if (lemma.equals("without") && clause != null) {
      clauses.clause(syntax.top(clause.filler()), place.negated(), List.of());
    } else if (clause != null
        && syntax.hasLemma(word, "before", "after")
        && !syntax.hasLemma(clause.filler(), "be")
        && order(word, clause, term, place)) {
      return;
    } else if (clause != null) {
      boolean holds =
          !lemma.equals("than")
              && (syntax.is(word, WordClass.GRANTING)
                  || syntax.is(word, WordClass.TIMES)
                  || syntax.is(word, WordClass.MEANS));
      clauses.clause(
          syntax.top(clause.filler()),
          clauses.situation(new Symbol(Kind.RELATION, lemma), word, term, place),
          List.of());
      if (holds) {
        clauses.clause(syntax.top(clause.filler()), place, List.of());
      }
    } else if (object != null) {
      boolean without = lemma.equals("without");
      clauses.arguments.of(
          object,
          without ? place.negated() : place,
          (other, inner) ->
              inner.add(
                  without ? new Symbol(Kind.RELATION, "with") : relation(word), word, term, other));
    } else if (further.isPresent()) {
      // "Out of the box" and "next to the box".
      place.add(Kind.ADJECTIVE, lemma, word, term);
      add(syntax.top(further.get().filler()), term, place);
    } else if (Arguments.nounOf(syntax, phrase) != Syntax.NONE) {
      clauses.arguments.adverbial(
          phrase, place, (other, inner) -> inner.add(Symbol.role("Time"), word, term, other));
    } else if (!LogicWords.IDLE.contains(lemma)
        && !(syntax.hasLemma(word, "at") && syntax.hasLemma(word + 1, "all"))) {
      new Adjectives(clauses, syntax).add(word, term, Optional.empty(), place);
    }
  }

  /**
   * The clause after <i>before</i> or <i>after</i> picks out one event, as a definite description
   * does, and only <i>after</i> says that it happened. Tells whether the clause has such an event.
   */
  private boolean order(int conjunction, Slot clause, Term term, Place place) {
    var description = new Box(place.box());
    clauses.clause(syntax.top(clause.filler()), place.in(description), List.of());
    Optional<Term> time = clauses.top.describeEvent(description);
    time.ifPresent(
        other -> place.add(Kind.RELATION, syntax.lemma(conjunction), conjunction, term, other));
    if (time.isPresent() && syntax.hasLemma(conjunction, "after")) {
      place.box().addAll(description);
    }
    return time.isPresent();
  }

  /** The dependencies put the noun in its gap. After <i>whose</i> it owns another. */
  private void relative(int pronoun, @Nullable Slot clause, Term term, Place place) {
    Optional<Slot> owned =
        syntax.slots(pronoun).stream()
            .filter(slot -> slot.seeks("N") && slot.functor.isForward())
            .findFirst();
    if (clause == null) {
      return;
    } else if (owned.isPresent()) {
      clauses.arguments.of(
          owned.get(),
          place,
          (other, inner) -> {
            inner.add(Kind.RELATION, "of", pronoun, other, term);
            clauses.clause(syntax.top(clause.filler()), inner.about(Optional.of(other)), List.of());
          });
    } else {
      clauses.clause(syntax.top(clause.filler()), place, List.of());
    }
  }
}
