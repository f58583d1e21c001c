package io.lexicat.base;

/**
 * A fault that the user can mend: bad input, a missing or damaged model, a wrong parameter. Its
 * message is one line that names the file, the place and the remedy, and is shown without a stack
 * trace.
 */
public class LexicatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LexicatException(String message) {
    super(message);
  }

  public LexicatException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault on one line of a file, counted from 1. */
  public static LexicatException at(String source, int line, String problem, String remedy) {
    return new LexicatException(source + ":" + line + ": " + problem + "; " + remedy);
  }
}
