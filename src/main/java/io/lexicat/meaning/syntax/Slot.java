package io.lexicat.meaning.syntax;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import java.util.BitSet;

/**
 * An argument of a word's category, with the words that fill it: several, if they are conjuncts.
 */
public final class Slot {
  public final int word;
  public final Functor functor;
  public final BitSet fillers = new BitSet();

  private double probability = 1;

  Slot(int word, Functor functor) {
    this.word = word;
    this.functor = functor;
  }

  /** That of its least sure dependency. */
  public double probability() {
    return probability;
  }

  void limit(double most) {
    probability = Math.min(probability, most);
  }

  public Category sought() {
    return functor.argument();
  }

  public int filler() {
    return fillers.nextSetBit(0);
  }

  public boolean seeks(String atom) {
    return sought() instanceof Atom sought && sought.is(atom);
  }

  /** Whether it takes a clause, a verb phrase or an adjective. */
  public boolean seeksPredicate() {
    return sought().target().is("S") && !functor.isModifier() && !sought().isModifier();
  }

  /** The feature of what it takes, such as {@code to} or {@code adj}. */
  public String form() {
    return sought().target().feature();
  }
}
