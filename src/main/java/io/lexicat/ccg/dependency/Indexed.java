package io.lexicat.ccg.dependency;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The head variables of a category, in the category's own shape. Parts with the same variable have
 * the same head word.
 *
 * @param parts nothing for an atom; the result and the argument for a functor
 */
record Indexed(int variable, List<Indexed> parts) {
  static Indexed atom(int variable) {
    return new Indexed(variable, List.of());
  }

  static Indexed functor(int variable, Indexed result, Indexed argument) {
    return new Indexed(variable, List.of(result, argument));
  }

  Indexed result() {
    return parts.get(0);
  }

  Indexed argument() {
    return parts.get(1);
  }

  /** Renames the variables, meeting them in the same order for any two of the same shape. */
  Indexed renamed(IntUnaryOperator names) {
    int name = names.applyAsInt(variable);
    return parts.isEmpty()
        ? atom(name)
        : functor(name, result().renamed(names), argument().renamed(names));
  }
}
