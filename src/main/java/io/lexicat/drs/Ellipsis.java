package io.lexicat.drs;

import io.lexicat.meaning.Meaning;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Says an earlier verb phrase again where a clause leaves it out: <i>Lee did too</i>, <i>so does
 * Lee</i>, <i>and Lee by train</i>.
 */
final class Ellipsis {
  private final Predications clauses;
  private final Syntax syntax;
  private final Optional<Copy> copy;

  /** A verb phrase that can be said again, with the clauses of its own sentence. */
  record Source(
      Predications clauses, int verb, Optional<Term> subject, List<Constituent> modifiers) {}

  /**
   * A verb phrase as it is being said again.
   *
   * @param prepositions those of the new modifiers, which replace the like ones
   * @param remnants says the new modifiers of the event
   */
  record Copy(
      Source source, Term subject, Set<String> prepositions, BiConsumer<Term, Place> remnants) {}

  /** Takes the copy that the clauses are made for, if any. */
  Ellipsis(Predications clauses, Syntax syntax, Optional<Copy> copy) {
    this.clauses = clauses;
    this.syntax = syntax;
    this.copy = copy;
  }

  /**
   * Says the last verb phrase again if the word is an auxiliary with nothing after it, and tells
   * whether it did.
   */
  boolean resolve(int word, Place place, List<Constituent> modifiers) {
    Optional<Source> source = clauses.composer.lastPredicate;
    Slot inverted =
        syntax.hasLemma(word - 1, "so")
            ? syntax.slots(word).stream()
                .filter(slot -> slot.seeks("NP") && slot.filler() > word)
                .findFirst()
                .orElse(null)
            : null;
    if (source.isEmpty() || !new VerbChains(syntax).isOperator(word)) {
      return false;
    } else if (inverted != null && syntax.complement(word) == null) {
      clauses.arguments.of(
          inverted, place, (subject, inner) -> again(source.get(), subject, inner, modifiers));
      return true;
    }
    boolean bare =
        place.subject().isPresent()
            && syntax.slots(word).stream()
                .allMatch(
                    slot ->
                        slot == syntax.subject(word) || syntax.hasLemma(slot.filler(), "so", "too"))
            && (!syntax.hasLemma(word, "be")
                || modifiers.stream().allMatch(one -> one.first == one.last));
    if (bare) {
      again(source.get(), place.subject().orElseThrow(), place, modifiers);
    }
    return bare;
  }

  /** Says a verb phrase again for each of its modifiers that is a clause with a gap. */
  void gaps(Source source, Place place) {
    for (Constituent modifier : copy.isPresent() ? List.<Constituent>of() : source.modifiers) {
      Meaning.Gap gap = clauses.meaning.gap(modifier.head).orElse(null);
      if (gap != null && gap.remnant().sought().target().is("PP")) {
        clauses.arguments.of(
            gap.subject(),
            place,
            (subject, inner) ->
                again(source, subject, inner, List.of(syntax.top(gap.remnant().filler()))));
      }
    }
  }

  private void again(Source source, Term subject, Place place, List<Constituent> remnants) {
    Set<String> prepositions =
        remnants.stream().map(one -> syntax.lemma(one.head)).collect(Collectors.toSet());
    var said =
        new Copy(
            source,
            subject,
            prepositions,
            (event, inner) ->
                remnants.forEach(one -> clauses.adjuncts.add(one, event, place.in(inner.box()))));
    clauses.composer.lastPredicate = Optional.empty();
    source
        .clauses
        .anew(place.box(), said)
        .head(
            source.verb,
            new Place(
                place.box(),
                place.world(),
                place.tense(),
                Map.of(),
                Optional.of(subject),
                place.negative()),
            source.modifiers);
    clauses.composer.lastPredicate = Optional.of(source);
  }

  boolean isCopy() {
    return copy.isPresent();
  }

  boolean replaces(Constituent modifier) {
    return copy.filter(one -> one.prepositions.contains(syntax.lemma(modifier.head))).isPresent();
  }

  void addRemnants(int verb, Term event, Place place) {
    copy.filter(one -> one.source.verb == verb).ifPresent(one -> one.remnants.accept(event, place));
  }

  /** In <i>Kim fed her hens and Lee did too</i>, Lee feeds Lee's. */
  Term sloppy(Term antecedent) {
    return copy.filter(one -> one.source.subject.equals(Optional.of(antecedent)))
        .map(Copy::subject)
        .orElse(antecedent);
  }
}
