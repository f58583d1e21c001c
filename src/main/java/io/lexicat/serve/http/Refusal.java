package io.lexicat.serve.http;

/** Ends a request with a status that is no success. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  public Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }
}
