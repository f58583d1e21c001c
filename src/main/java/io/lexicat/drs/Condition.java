package io.lexicat.drs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a {@link Box} says of its referents. */
public sealed interface Condition {
  /**
   * A predicate with its arguments.
   *
   * @param world the situation in which it holds, if that is not the actual one
   * @param word the token that gives it, or -1
   */
  record Atom(Symbol symbol, List<Term> arguments, Optional<Term> world, int word)
      implements Condition {
    /** In another world it has that as its first argument. */
    public List<Term> allArguments() {
      return Stream.concat(world.stream(), arguments.stream()).toList();
    }

    public String name() {
      return symbol.name() + (world.isPresent() ? "_at" : "");
    }
  }

  /** Two terms for one thing. */
  record Equal(Term left, Term right, int word) implements Condition {}

  /** A negation. */
  record Not(Box box) implements Condition {}

  /** The referents of the first box are universal, and reach into the second. */
  record Implies(Box antecedent, Box consequent) implements Condition {}

  /** A disjunction. */
  record Or(Box left, Box right) implements Condition {}

  /** The token that gives it, or -1. */
  default int word() {
    return -1;
  }

  /** The boxes directly inside it. */
  default List<Box> boxes() {
    return this instanceof Not not
        ? List.of(not.box)
        : this instanceof Implies implies
            ? List.of(implies.antecedent, implies.consequent)
            : this instanceof Or or ? List.of(or.left, or.right) : List.of();
  }
}
