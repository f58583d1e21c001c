package io.lexicat.drs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where in a structure the next conditions go, and what is known there. Immutable.
 *
 * @param world the situation in which they hold, if that is not the actual one
 * @param bound the term of each noun that has one, by its position
 * @param subject the term for a clause that lacks its subject
 * @param negative whether it is under a negation, in a condition or the like, where <i>any</i>
 *     means some
 */
record Place(
    Box box,
    Optional<Term> world,
    String tense,
    Map<Integer, Term> bound,
    Optional<Term> subject,
    boolean negative) {
  static Place top(Box box) {
    return new Place(box, Optional.empty(), "", Map.of(), Optional.empty(), false);
  }

  Place in(Box other) {
    return new Place(other, world, tense, bound, subject, negative);
  }

  /** In a box that reverses entailments. */
  Place downIn(Box other) {
    return new Place(other, world, tense, bound, subject, true);
  }

  Place negated() {
    return downIn(box.negated());
  }

  Place at(Optional<Term> other) {
    return new Place(box, other, tense, bound, subject, negative);
  }

  Place withTense(String other) {
    return other.isEmpty() ? this : new Place(box, world, other, bound, subject, negative);
  }

  /** For a clause that has a tense of its own, or none. */
  Place untensed() {
    return new Place(box, world, "", bound, subject, negative);
  }

  Place binding(int word, Term term) {
    Map<Integer, Term> more = new HashMap<>(bound);
    more.put(word, term);
    return new Place(box, world, tense, more, subject, negative);
  }

  Place about(Optional<Term> other) {
    return new Place(box, world, tense, bound, other, negative);
  }

  void add(Symbol symbol, int word, Term... arguments) {
    box.add(new Condition.Atom(symbol, List.of(arguments), world, word));
  }

  void add(Symbol.Kind kind, String lemma, int word, Term... arguments) {
    add(new Symbol(kind, lemma), word, arguments);
  }

  /** Adds an implication, and returns the places of its two sides. */
  List<Place> implication() {
    var antecedent = new Box(box);
    var consequent = new Box(antecedent);
    box.add(new Condition.Implies(antecedent, consequent));
    return List.of(downIn(antecedent), in(consequent));
  }

  List<Place> disjunction() {
    var either = new Condition.Or(new Box(box), new Box(box));
    box.add(either);
    return List.of(in(either.left()), in(either.right()));
  }
}
