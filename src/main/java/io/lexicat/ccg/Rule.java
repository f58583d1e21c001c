package io.lexicat.ccg;

/** The name of a step in a derivation. {@link Rules} applies the rules. */
public enum Rule {
  FORWARD_APPLICATION(">"),
  BACKWARD_APPLICATION("<"),
  FORWARD_COMPOSITION(">B"),
  GENERALIZED_FORWARD_COMPOSITION(">Bn"),
  /**
   * {@code X/Y Y\Z → X\Z}, of any degree. English has no use for it, and verb-final languages do.
   */
  FORWARD_CROSSED_COMPOSITION(">Bx"),
  BACKWARD_COMPOSITION("<B"),
  GENERALIZED_BACKWARD_COMPOSITION("<Bn"),
  BACKWARD_CROSSED_COMPOSITION("<Bx"),
  GENERALIZED_BACKWARD_CROSSED_COMPOSITION("<Bxn"),
  FORWARD_SUBSTITUTION(">S"),
  BACKWARD_CROSSED_SUBSTITUTION("<Sx"),
  /** {@code conj X → X[conj]}, where a comma or another stop may stand for the conjunction. */
  CONJUNCTION("conj"),
  /** {@code conj Y → X[conj]}, for a closed list of unlike phrases. */
  UNLIKE_CONJUNCTION("conj*"),
  /** {@code X X[conj] → X}. */
  COORDINATION("&"),
  LEFT_PUNCTUATION("lp"),
  RIGHT_PUNCTUATION("rp"),
  /** A comma makes an adjunct of the phrase beside it, for a closed list of phrases. */
  COMMA_TYPE_CHANGING("tc,"),
  TYPE_RAISING("T"),
  TYPE_CHANGING("tc"),
  /** No rule of the grammar: it joins the fragments of a partial parse. */
  FRAGMENT("frag"),
  /** No rule of the grammar: a step in a file that none of the rules explains. */
  UNKNOWN("?");

  private final String symbol;

  Rule(String symbol) {
    this.symbol = symbol;
  }

  /** The short name that is written beside a rule's line. */
  public String symbol() {
    return symbol;
  }

  /** Whether the rule takes up a punctuation mark, and leaves the phrase beside it as it is. */
  public boolean absorbsMark() {
    return this == LEFT_PUNCTUATION || this == RIGHT_PUNCTUATION;
  }

  /** Whether this is forward composition of any degree, crossed or not. */
  public boolean composesForward() {
    return this == FORWARD_COMPOSITION
        || this == FORWARD_CROSSED_COMPOSITION
        || this == GENERALIZED_FORWARD_COMPOSITION;
  }

  /** Whether this is backward composition of any degree, crossed or not. */
  public boolean composesBackward() {
    return this == BACKWARD_COMPOSITION
        || this == GENERALIZED_BACKWARD_COMPOSITION
        || this == BACKWARD_CROSSED_COMPOSITION
        || this == GENERALIZED_BACKWARD_CROSSED_COMPOSITION;
  }
}
