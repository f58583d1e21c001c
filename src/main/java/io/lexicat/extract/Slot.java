package io.lexicat.extract;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import java.util.BitSet;

/**
 * An argument of a word's category, with the words that fill it: several, if they are conjuncts.
 */
final class Slot {
  final int word;
  final Functor functor;
  final BitSet fillers = new BitSet();

  /** That of its least sure dependency. */
  double probability = 1;

  Slot(int word, Functor functor) {
    this.word = word;
    this.functor = functor;
  }

  Category sought() {
    return functor.argument();
  }

  int filler() {
    return fillers.nextSetBit(0);
  }

  boolean seeks(String atom) {
    return sought() instanceof Atom sought && sought.is(atom);
  }

  /** Whether it takes a clause, a verb phrase or an adjective. */
  boolean seeksPredicate() {
    return sought().target().is("S") && !functor.isModifier() && !sought().isModifier();
  }

  /** The feature of what it takes, such as {@code to} or {@code adj}. */
  String form() {
    return sought().target().feature();
  }
}
