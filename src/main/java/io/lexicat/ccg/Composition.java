package io.lexicat.ccg;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Function composition: forward {@code X/Y Y/Z → X/Z}, backward {@code Y\Z X\Y → X\Z} and backward
 * crossed {@code Y/Z X\Y → X/Z}. In the generalized forms the secondary functor has further
 * arguments outside Z.
 */
public final class Composition {
  private static final int MAX_DEGREE = 3;

  private Composition() {}

  /** Takes whether forward composition may cross too. */
  static void combine(Category left, Category right, boolean verbFinal, List<Combination> results) {
    if (left instanceof Functor first && right instanceof Functor second) {
      if (first.isForward()) {
        compose(first, second, verbFinal, results);
      }
      if (!second.isForward()) {
        compose(second, first, verbFinal, results);
      }
    }
  }

  /** The number of arguments that the result takes over from the secondary functor. */
  public static int degree(Functor primary, Category secondary) {
    return secondary.arity() - primary.argument().arity();
  }

  private static void compose(
      Functor primary, Functor secondary, boolean verbFinal, List<Combination> results) {
    int degree = degree(primary, secondary);
    if (degree < 1 || degree > MAX_DEGREE) {
      return;
    }
    Functor innermost = secondary;
    for (int i = 1; i < degree; i++) {
      innermost = (Functor) innermost.result();
    }
    Rule rule = rule(primary, innermost, degree > 1, verbFinal);
    Unifier unifier = Unifier.unify(primary.argument(), innermost.result());
    if (rule != null && unifier != null) {
      Category core =
          primary.isModifier()
              ? unifier.bindOffered(innermost.result())
              : unifier.bindSeeker(primary.result());
      results.add(Combination.byFunctor(rule, wrap(core, secondary, degree, unifier), primary));
    }
  }

  private static @Nullable Rule rule(
      Functor primary, Functor innermost, boolean generalized, boolean verbFinal) {
    if (primary.isForward()) {
      if (!innermost.isForward()) {
        // A raised phrase that crossed would take the place of another argument.
        return verbFinal && !primary.isRaised() && !isNominal(primary.argument())
            ? Rule.FORWARD_CROSSED_COMPOSITION
            : null;
      }
      return generalized ? Rule.GENERALIZED_FORWARD_COMPOSITION : Rule.FORWARD_COMPOSITION;
    }
    if (!innermost.isForward()) {
      return generalized ? Rule.GENERALIZED_BACKWARD_COMPOSITION : Rule.BACKWARD_COMPOSITION;
    }
    // Crossing into a nominal would let a postmodifier stand before its noun.
    if (isNominal(primary.argument())) {
      return null;
    }
    return generalized
        ? Rule.GENERALIZED_BACKWARD_CROSSED_COMPOSITION
        : Rule.BACKWARD_CROSSED_COMPOSITION;
  }

  private static boolean isNominal(Category category) {
    return category instanceof Atom atom && (atom.is("N") || atom.is("NP"));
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
