package io.lexicat.batch;

import io.lexicat.base.Faults;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.slf4j.LoggerFactory;

/** A document, or a sentence of one, that gave no result. */
record Failure(String document, String cause) {
  static Failure of(String document, Throwable fault) {
    if (Boolean.getBoolean(Faults.DEBUG)) {
      LoggerFactory.getLogger(Failure.class).error(document, fault);
    }
    return new Failure(document, Faults.describe(fault));
  }

  /** The cause, led by the document if it does not name that. */
  String message() {
    return cause.contains(document)
        ? cause
        : Faults.oneLine(document) + ": " + cause.replaceFirst("^document: ", "");
  }

  /** As one word. */
  String encoded() {
    return URLEncoder.encode(document, StandardCharsets.UTF_8)
        + "="
        + URLEncoder.encode(cause, StandardCharsets.UTF_8);
  }

  static Failure decode(String word) {
    int equals = word.indexOf('=');
    if (equals < 0) {
      throw new IllegalArgumentException(word);
    }
    return new Failure(
        URLDecoder.decode(word.substring(0, equals), StandardCharsets.UTF_8),
        URLDecoder.decode(word.substring(equals + 1), StandardCharsets.UTF_8));
  }
}
