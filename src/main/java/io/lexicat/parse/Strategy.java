package io.lexicat.parse;

import io.lexicat.base.LexicatException;
import java.util.Locale;

/** The order in which the levels are tried (Clark and Curran 2004, section 5). */
public enum Strategy {
  /** Start at the narrowest level, and ask for more categories while no parse spans the words. */
  FEW_FIRST,
  /** Start at the widest level, and ask for fewer categories while the chart is too large. */
  MANY_FIRST;

  /** Reads {@code few-first} or {@code many-first}. */
  public static Strategy named(String name) {
    for (Strategy strategy : values()) {
      if (strategy.toString().equalsIgnoreCase(name.replace('_', '-'))) {
        return strategy;
      }
    }
    throw new LexicatException("'" + name + "' is not a strategy; give few-first or many-first");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
