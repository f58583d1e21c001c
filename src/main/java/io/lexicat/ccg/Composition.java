package io.lexicat.ccg;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Function composition: forward {@code X/Y Y/Z → X/Z}, backward {@code Y\Z X\Y → X\Z} and backward
 * crossed {@code Y/Z X\Y → X/Z}. In the generalized forms the secondary functor has further
 * arguments outside Z.
 */
final class Composition {
  private static final int MAX_DEGREE = 3;

  private Composition() {}

  static void combine(Category left, Category right, List<Combination> results) {
    if (left instanceof Functor first && right instanceof Functor second) {
      if (first.isForward()) {
        compose(first, second, results);
      }
      if (!second.isForward()) {
        compose(second, first, results);
      }
    }
  }

  /** The number of arguments that the result takes over from the secondary functor. */
  static int degree(Functor primary, Category secondary) {
    return secondary.arity() - primary.argument().arity();
  }

  private static void compose(Functor primary, Functor secondary, List<Combination> results) {
    int degree = degree(primary, secondary);
    if (degree < 1 || degree > MAX_DEGREE) {
      return;
    }
    Functor innermost = secondary;
    for (int i = 1; i < degree; i++) {
      innermost = (Functor) innermost.result();
    }
    Rule rule = rule(primary, innermost, degree > 1);
    Unifier unifier = Unifier.unify(primary.argument(), innermost.result());
    if (rule != null && unifier != null) {
      Category core =
          primary.isModifier()
              ? unifier.bindOffered(innermost.result())
              : unifier.bindSeeker(primary.result());
      results.add(Combination.byFunctor(rule, wrap(core, secondary, degree, unifier), primary));
    }
  }

  private static @Nullable Rule rule(Functor primary, Functor innermost, boolean generalized) {
    if (primary.isForward()) {
      if (!innermost.isForward()) {
        return null;
      }
      return generalized ? Rule.GENERALIZED_FORWARD_COMPOSITION : Rule.FORWARD_COMPOSITION;
    }
    if (!innermost.isForward()) {
      return generalized ? Rule.GENERALIZED_BACKWARD_COMPOSITION : Rule.BACKWARD_COMPOSITION;
    }
    // Crossing into a nominal would let a postmodifier stand before its noun.
    if (primary.argument() instanceof Atom atom && (atom.is("N") || atom.is("NP"))) {
      return null;
    }
    return generalized
        ? Rule.GENERALIZED_BACKWARD_CROSSED_COMPOSITION
        : Rule.BACKWARD_CROSSED_COMPOSITION;
  }

  private static Category wrap(Category core, Category secondary, int degree, Unifier unifier) {
    if (degree == 0) {
      return core;
    }
    Functor outer = (Functor) secondary;
    return Functor.of(
        wrap(core, outer.result(), degree - 1, unifier),
        outer.slash(),
        unifier.bindOffered(outer.argument()));
  }
}
