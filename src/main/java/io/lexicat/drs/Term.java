package io.lexicat.drs;

/** A discourse referent, or else a constant that a name or an unresolved pronoun gives. */
public record Term(String name, boolean variable) {
  static Term constant(String words) {
    return new Term(Symbol.spelt(words), false);
  }
}
