package io.lexicat.logic;

/**
 * A change that would not leave a grammatical sentence with the same content. Its message is the
 * reason.
 */
public final class RefusedEdit extends Exception {
  private static final long serialVersionUID = 1;

  RefusedEdit(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
