package io.lexicat.ccg;

/** The side on which a functor seeks its argument. */
public enum Slash {
  FORWARD('/'),
  BACKWARD('\\');

  private final char symbol;

  Slash(char symbol) {
    this.symbol = symbol;
  }

  public char symbol() {
    return symbol;
  }
}
