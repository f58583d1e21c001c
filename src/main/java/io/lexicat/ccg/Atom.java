package io.lexicat.ccg;

import java.util.Set;

/** A category that takes no argument, such as {@code NP} or {@code S[dcl]}. */
public final class Atom extends Category {
  private static final Set<String> PUNCTUATION =
      Set.of(",", ".", ":", ";", "LRB", "RRB", "LQU", "RQU");

  private final String base;
  private final String feature;
  private final boolean punctuation;

  private Atom(String spelling, String base, String feature) {
    super(spelling);
    this.base = base;
    this.feature = feature;
    punctuation = PUNCTUATION.contains(base);
  }

  /** The atom with this base and feature; the empty string is no feature. */
  public static Atom of(String base, String feature) {
    String spelling = feature.isEmpty() ? base : base + "[" + feature + "]";
    return (Atom) intern(spelling, () -> new Atom(spelling, base, feature));
  }

  public String base() {
    return base;
  }

  /** The feature, or the empty string. */
  public String feature() {
    return feature;
  }

  public boolean is(String base) {
    return this.base.equals(base);
  }

  @Override
  public int arity() {
    return 0;
  }

  @Override
  public Atom target() {
    return this;
  }

  @Override
  public boolean isPunctuation() {
    return punctuation;
  }
}
