package io.lexicat.logic;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import java.util.Optional;

/** Reads and changes the side on which a modifier's category takes its head. */
public final class Modifiers {
  private Modifiers() {}

  /**
   * What is left of a category that modifies a clause or a verb phrase, once it has its arguments.
   */
  public static Optional<Functor> core(Category category) {
    for (Category rest = category; rest instanceof Functor functor; rest = functor.result()) {
      if (functor.isModifier()) {
        return Optional.of(functor)
            .filter(
                core ->
                    core.argument().equals(Categories.S) || core.argument().equals(Categories.VP));
      }
    }
    return Optional.empty();
  }

  /** Such a category with the same arguments and another core. */
  public static Category withCore(Category category, Functor core) {
    return category instanceof Functor functor && !functor.isModifier()
        ? Functor.of(withCore(functor.result(), core), functor.slash(), functor.argument())
        : core;
  }
}
