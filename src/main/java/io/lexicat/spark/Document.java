package io.lexicat.spark;

import io.lexicat.base.Faults;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.batch.Source;
import java.io.Serializable;

/**
 * A document on its way to an executor.
 *
 * @param id its name, as a local run would give it
 * @param place where it is among the inputs, which no other document shares
 * @param text its text, or why it could not be read
 */
record Document(String id, String place, String text, boolean readable) implements Serializable {
  static Document of(Source source, String id) {
    String place = source.shortName().toString();
    try {
      return new Document(id, place, source.text(Limits.DOCUMENT_CHARACTERS).text(), true);
    } catch (LexicatException unreadable) {
      return new Document(id, place, Faults.describe(unreadable), false);
    }
  }
}
