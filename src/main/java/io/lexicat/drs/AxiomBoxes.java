package io.lexicat.drs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Builds axioms as boxes. Their variables are named by single letters. */
public final class AxiomBoxes {
  private AxiomBoxes() {}

  /**
   * An atom whose arguments are the letters of a string, in the situation {@code w} if it is in
   * another.
   */
  public static Condition.Atom atom(Symbol symbol, String variables, boolean elsewhere) {
    return new Condition.Atom(
        symbol,
        variables.chars().mapToObj(c -> new Term(Character.toString(c), true)).toList(),
        Optional.of(new Term("w", true)).filter(any -> elsewhere),
        -1);
  }

  /** For all their variables, the premises imply the conclusion, or else its negation. */
  public static Box implies(
      List<Condition.Atom> premises, Condition.Atom conclusion, boolean affirmed) {
    return rule(premises, place -> (affirmed ? place : place.negated()).box().add(conclusion));
  }

  /** The premises imply that x and y are one. */
  public static Box same(List<Condition.Atom> premises) {
    return rule(
        premises,
        place ->
            place.box().add(new Condition.Equal(new Term("x", true), new Term("y", true), -1)));
  }

  private static Box rule(List<Condition.Atom> premises, Consumer<Place> conclusion) {
    var rule = new Box(null);
    List<Place> sides = Place.top(rule).implication();
    Box antecedent = sides.get(0).box();
    premises.forEach(antecedent::add);
    premises.forEach(
        atom -> atom.allArguments().stream().filter(Term::variable).forEach(antecedent::declare));
    conclusion.accept(sides.get(1));
    return rule;
  }

  /** Whatever fits a definite description is one and the same. */
  public static Box unique(Box description) {
    var rule = new Box(null);
    List<Place> sides = Place.top(rule).implication();
    sides.get(0).box().addAll(description);
    Term described = description.referents().get(0);
    sides.get(1).box().add(new Condition.Equal(described, description.constant(), -1));
    return rule;
  }
}
