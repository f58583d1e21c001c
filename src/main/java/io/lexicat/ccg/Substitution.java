package io.lexicat.ccg;

import java.util.List;

/**
 * Substitution, by which two gaps share one filler: forward {@code (X/Y)/Z Y/Z → X/Z} and backward
 * crossed {@code Y/Z (X\Y)/Z → X/Z}, as in "articles that I filed without reading".
 */
final class Substitution {
  private Substitution() {}

  static void combine(Category left, Category right, List<Combination> results) {
    if (left instanceof Functor first
        && right instanceof Functor second
        && first.isForward()
        && second.isForward()
        && first.argument().equals(Categories.NP)
        && second.argument().equals(Categories.NP)) {
      if (first.result() instanceof Functor primary && primary.isForward()) {
        substitute(Rule.FORWARD_SUBSTITUTION, primary, second.result(), results);
      }
      if (second.result() instanceof Functor primary
          && !primary.isForward()
          && primary.argument().isVerbPhrase()) {
        substitute(Rule.BACKWARD_CROSSED_SUBSTITUTION, primary, first.result(), results);
      }
    }
  }

  private static void substitute(
      Rule rule, Functor primary, Category offered, List<Combination> results) {
    Unifier unifier = Unifier.unify(primary.argument(), offered);
    if (unifier != null) {
      Category result = unifier.bindSeeker(primary.result()).seekingRight(Categories.NP);
      results.add(Combination.byFunctor(rule, result, primary));
    }
  }
}
