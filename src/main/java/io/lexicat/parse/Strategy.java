package io.lexicat.parse;

/** The order in which the levels are tried (Clark and Curran 2004, section 5). */
public enum Strategy {
  /** Start at the narrowest level, and ask for more categories while no parse spans the words. */
  FEW_FIRST,
  /** Start at the widest level, and ask for fewer categories while the chart is too large. */
  MANY_FIRST
}
