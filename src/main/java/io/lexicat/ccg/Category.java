package io.lexicat.ccg;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;

/**
 * A CCG category in CCGbank's conventions. Categories are immutable and interned: two with the same
 * spelling are the same object.
 */
public abstract sealed class Category permits Atom, Functor, Conjunct {
  private static final ConcurrentMap<String, Category> INTERNED = new ConcurrentHashMap<>();

  private final String spelling;

  Category(String spelling) {
    this.spelling = spelling;
  }

  /**
   * Reads a category in CCGbank's spelling, such as {@code (S[dcl]\NP)/NP}.
   *
   * @throws IllegalArgumentException if it is malformed; the message says how
   */
  public static Category parse(String spelling) {
    Category known = INTERNED.get(spelling);
    return known != null ? known : CategoryParser.parse(spelling);
  }

  static Category intern(String spelling, Supplier<Category> maker) {
    Category known = INTERNED.get(spelling);
    return known != null ? known : INTERNED.computeIfAbsent(spelling, key -> maker.get());
  }

  /** The category that seeks {@code argument} on its right and then is this one. */
  public final Functor seekingRight(Category argument) {
    return Functor.of(this, Slash.FORWARD, argument);
  }

  /** The category that seeks {@code argument} on its left and then is this one. */
  public final Functor seekingLeft(Category argument) {
    return Functor.of(this, Slash.BACKWARD, argument);
  }

  /** The number of arguments that the category takes before it is an atom. */
  public abstract int arity();

  /** The atom that is left when every argument has been taken. */
  public abstract Atom target();

  /** Whether the category gives back what it takes, and so leaves the head to its argument. */
  public boolean isModifier() {
    return false;
  }

  /** Whether the category has the shape {@code T/(T\X)} or {@code T\(T/X)}. */
  public boolean isRaised() {
    return false;
  }

  public boolean isPunctuation() {
    return false;
  }

  /** Whether the category is {@code S\NP} with any features. */
  public boolean isVerbPhrase() {
    return false;
  }

  /** Whether the two have the same shape, and no atom whose features differ. */
  public final boolean matches(Category other) {
    return equals(other) || Unifier.unify(this, other) != null;
  }

  @Override
  public final boolean equals(Object other) {
    return this == other;
  }

  /** The same on every run, so that the order of a hash table's entries is too. */
  @Override
  public final int hashCode() {
    return spelling.hashCode();
  }

  @Override
  public final String toString() {
    return spelling;
  }
}
