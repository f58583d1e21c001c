package io.lexicat.drs;

import io.lexicat.drs.Symbol.Kind;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Gives a determiner its meaning in first-order logic. A plural is one referent that has a number,
 * which is enough for each determiner to be monotone in the right directions.
 *
 * @param restrictor adds what the noun phrase says of a term
 * @param scope adds what the rest of the clause says of it
 */
record Quantification(
    Composer composer,
    Determiner determiner,
    String noun,
    BiConsumer<Term, Place> restrictor,
    BiConsumer<Term, Place> scope) {
  void addTo(Place place) {
    long number = determiner.number();
    switch (determiner.force()) {
      case BARE, SOME, THE -> some(place, Optional.empty());
      case SEVERAL -> some(place, other("several"));
      case ABOUT -> some(place, other("about " + number));
      case LOTS -> some(place, other("lots"));
      case NOT_MOST -> some(place.negated(), other("most " + noun));
      case MANY -> some(place, other("many " + noun));
      case MOST -> some(place, other("most " + noun));
      case AT_LEAST -> some(place, atLeast(number));
      case OVER -> some(place, atLeast(number + 1));
      case NO -> some(place.negated(), Optional.empty());
      case FEW -> some(place.negated(), other("several"));
      case AT_MOST -> some(place.negated(), atLeast(number + 1));
      case UNDER -> some(place.negated(), atLeast(number));
      case EXACTLY -> {
        some(place.downIn(place.box()), atLeast(number));
        some(place.negated(), atLeast(number + 1));
      }
      case ALL -> all(place, restrictor, scope);
      case NOT_ALL -> all(place.negated(), restrictor, scope);
      case BOTH -> {
        restrictor.accept(counted(place, atLeast(2)), place);
        all(place, restrictor, scope);
      }
      case ANY -> {
        if (place.negative()) {
          some(place, Optional.empty());
        } else {
          all(place, restrictor, scope);
        }
      }
      case ONLY -> {
        some(place, Optional.empty());
        all(place, scope, restrictor);
      }
    }
  }

  private static Optional<Symbol> other(String name) {
    return Optional.of(new Symbol(Kind.OTHER, name));
  }

  private static Optional<Symbol> atLeast(long number) {
    return Optional.of(new Symbol(Kind.NUMBER, Long.toString(number))).filter(any -> number > 1);
  }

  private Term counted(Place place, Optional<Symbol> quantity) {
    Term term = composer.fresh('x', place.box());
    quantity.ifPresent(symbol -> place.add(symbol, determiner.end() - 1, term));
    return term;
  }

  private void some(Place place, Optional<Symbol> quantity) {
    Term term = counted(place, quantity);
    restrictor.accept(term, place);
    scope.accept(term, place);
  }

  private void all(Place place, BiConsumer<Term, Place> first, BiConsumer<Term, Place> second) {
    List<Place> sides = place.implication();
    Term term = composer.fresh('x', sides.get(0).box());
    first.accept(term, sides.get(0));
    second.accept(term, sides.get(1));
  }
}
