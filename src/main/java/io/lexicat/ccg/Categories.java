package io.lexicat.ccg;

/** The categories that code speaks of by name. */
public final class Categories {
  public static final Atom S = Atom.of("S", "");
  public static final Atom N = Atom.of("N", "");
  public static final Atom NP = Atom.of("NP", "");
  public static final Atom PP = Atom.of("PP", "");
  public static final Atom CONJ = Atom.of("conj", "");
  public static final Atom COMMA = Atom.of(",", "");
  public static final Atom PERIOD = Atom.of(".", "");
  public static final Atom COLON = Atom.of(":", "");
  public static final Atom SEMICOLON = Atom.of(";", "");
  public static final Atom LRB = Atom.of("LRB", "");
  public static final Atom RRB = Atom.of("RRB", "");

  /** The noun phrase that a determiner makes. */
  public static final Atom NP_NB = Atom.of("NP", "nb");

  public static final Atom DECLARATIVE = clause("dcl");

  /** A verb phrase of any form. */
  public static final Functor VP = S.seekingLeft(NP);

  public static final Functor ADJECTIVAL = verbPhrase("adj");

  private Categories() {}

  /** {@code S[feature]}. */
  public static Atom clause(String feature) {
    return Atom.of("S", feature);
  }

  /** {@code S[feature]\NP}. */
  public static Functor verbPhrase(String feature) {
    return clause(feature).seekingLeft(NP);
  }
}
