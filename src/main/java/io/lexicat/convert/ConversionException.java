package io.lexicat.convert;

/** Abandons the conversion of one tree. */
final class ConversionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Failure failure;

  ConversionException(Failure failure) {
    super(failure.description(), null, false, false);
    this.failure = failure;
  }

  Failure failure() {
    return failure;
  }
}
