package io.lexicat.convert;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Slash;

/**
 * An adjunct's category comes from the simplest form of what it modifies, so that they stay few.
 */
final class Modifiers {
  private Modifiers() {}

  /** The category of an adjunct on this side of a head. */
  static Category of(Category head, Slash side) {
    Category modified = plain(core(head, side));
    return side == Slash.FORWARD ? modified.seekingLeft(modified) : modified.seekingRight(modified);
  }

  /** The head without the arguments that composition can pass on. */
  private static Category core(Category head, Slash side) {
    if (!(head instanceof Functor functor) || head.isModifier() || head.isVerbPhrase()) {
      return head;
    }
    Category core = core(functor.result(), side);
    boolean nominal = core instanceof Atom atom && (atom.is("N") || atom.is("NP"));
    boolean composes =
        side == Slash.FORWARD ? !nominal : functor.isForward() || !core.equals(functor.result());
    return composes ? core : head;
  }

  /** Without features, except that modifiers of adjectives are told from those of verbs. */
  private static Category plain(Category category) {
    if (category instanceof Functor functor && !category.equals(Categories.ADJECTIVAL)) {
      return Functor.of(plain(functor.result()), functor.slash(), plain(functor.argument()));
    }
    return category instanceof Atom atom ? Atom.of(atom.base(), "") : category;
  }
}
