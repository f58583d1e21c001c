package io.lexicat.ccg;

import org.jspecify.annotations.Nullable;

/**
 * Feature unification between a category that is sought and one that is offered. An atom without a
 * feature matches one with any. All the featureless {@code S} of one category are one variable,
 * which is how a modifier passes on the feature of what it modifies.
 */
final class Unifier {
  private String soughtVariable = "";
  private String offeredVariable = "";

  private Unifier() {}

  /** The bindings that make the two categories equal, or null if none do. */
  static @Nullable Unifier unify(Category sought, Category offered) {
    var unifier = new Unifier();
    return unifier.match(sought, offered) ? unifier : null;
  }

  /** Another part of the seeking category, with its variable bound. */
  Category bindSeeker(Category part) {
    return bind(part, soughtVariable);
  }

  /** Another part of the offered category, with its variable bound. */
  Category bindOffered(Category part) {
    return bind(part, offeredVariable);
  }

  private boolean match(Category sought, Category offered) {
    if (sought instanceof Functor a && offered instanceof Functor b) {
      return a.slash() == b.slash()
          && match(a.result(), b.result())
          && match(a.argument(), b.argument());
    }
    return sought instanceof Atom a && offered instanceof Atom b && matchAtoms(a, b);
  }

  private boolean matchAtoms(Atom sought, Atom offered) {
    if (!sought.is(offered.base())) {
      return false;
    }
    if (!sought.is("S")) {
      return agree(sought.feature(), offered.feature());
    }
    String left = sought.feature().isEmpty() ? soughtVariable : sought.feature();
    String right = offered.feature().isEmpty() ? offeredVariable : offered.feature();
    if (left.isEmpty()) {
      soughtVariable = right;
    } else if (right.isEmpty()) {
      offeredVariable = left;
    }
    return agree(left, right);
  }

  private static boolean agree(String a, String b) {
    return a.isEmpty() || b.isEmpty() || a.equals(b);
  }

  private static Category bind(Category part, String feature) {
    if (feature.isEmpty()) {
      return part;
    }
    if (part instanceof Functor functor) {
      return Functor.of(
          bind(functor.result(), feature), functor.slash(), bind(functor.argument(), feature));
    }
    return part.equals(Categories.S) ? Categories.clause(feature) : part;
  }
}
