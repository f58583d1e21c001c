package io.lexicat.drs;

import java.util.List;

/** A way to write first-order logic. A box is translated as Kamp and Reyle (1993) do. */
public interface Notation<T> {
  T atom(Condition.Atom atom);

  T equal(Term left, Term right);

  T not(T formula);

  /** Of none it is true. */
  T and(List<T> formulas);

  T or(T left, T right);

  T implies(T antecedent, T consequent);

  /** Takes at least one variable. */
  T quantified(boolean universal, List<Term> variables, T body);

  default T of(Box box) {
    return box.referents().isEmpty() ? body(box) : quantified(false, box.referents(), body(box));
  }

  /** Its conditions, with its referents left free. */
  default T body(Box box) {
    return and(box.conditions().stream().map(this::of).toList());
  }

  default T of(Condition condition) {
    if (condition instanceof Condition.Atom atom) {
      return atom(atom);
    } else if (condition instanceof Condition.Equal equal) {
      return equal(equal.left(), equal.right());
    } else if (condition instanceof Condition.Implies rule) {
      T body = implies(body(rule.antecedent()), of(rule.consequent()));
      return rule.antecedent().referents().isEmpty()
          ? body
          : quantified(true, rule.antecedent().referents(), body);
    }
    List<Box> boxes = condition.boxes();
    return condition instanceof Condition.Not
        ? not(of(boxes.get(0)))
        : or(of(boxes.get(0)), of(boxes.get(1)));
  }
}
