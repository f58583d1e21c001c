package io.lexicat.ccg;

import java.util.List;

/** Function application: {@code X/Y Y → X} and {@code Y X\Y → X}. */
final class Application {
  private Application() {}

  static void combine(Category left, Category right, List<Combination> results) {
    if (left instanceof Functor functor && functor.isForward()) {
      apply(Rule.FORWARD_APPLICATION, functor, right, results);
    }
    if (right instanceof Functor functor && !functor.isForward()) {
      apply(Rule.BACKWARD_APPLICATION, functor, left, results);
    }
  }

  private static void apply(
      Rule rule, Functor functor, Category argument, List<Combination> results) {
    Unifier unifier = Unifier.unify(functor.argument(), argument);
    if (unifier != null) {
      Category result =
          functor.isModifier()
              ? unifier.bindOffered(argument)
              : unifier.bindSeeker(functor.result());
      // [nb] marks the determiner's category only: no rule tells its phrase from another NP.
      Category plain = result.equals(Categories.NP_NB) ? Categories.NP : result;
      results.add(Combination.byFunctor(rule, plain, functor));
    }
  }
}
