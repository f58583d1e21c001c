package io.lexicat.batch;

import java.io.Serializable;
import java.util.stream.Stream;

/**
 * The counts of a run, or of a part of it.
 *
 * @param documents all that were met, the failed ones too
 */
public record Tally(long documents, long sentences, long partial, long failures)
    implements Serializable {
  public static final Tally NONE = new Tally(0, 0, 0, 0);

  public Tally plus(Tally other) {
    return new Tally(
        documents + other.documents,
        sentences + other.sentences,
        partial + other.partial,
        failures + other.failures);
  }

  @Override
  public String toString() {
    return counted(documents, "document")
        + ", "
        + counted(sentences, "sentence")
        + ", "
        + partial
        + " partial, "
        + counted(failures, "failure");
  }

  /** A number with its noun. */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  String encoded() {
    return documents + "," + sentences + "," + partial + "," + failures;
  }

  static Tally decode(String text) {
    long[] counts = Stream.of(text.split(",", -1)).mapToLong(Long::parseLong).toArray();
    if (counts.length != 4) {
      throw new IllegalArgumentException(text);
    }
    return new Tally(counts[0], counts[1], counts[2], counts[3]);
  }
}
