package io.lexicat.batch;

import io.lexicat.ccg.ParseStatus;
import java.io.Serializable;
import java.util.stream.Stream;

/**
 * The counts of a run, or of a part of it.
 *
 * @param documents all that were met, the failed ones too
 * @param wholeLists the sentences with a list that was too long to give a statement for each member
 */
public record Tally(
    long documents, long sentences, long partial, long skipped, long failures, long wholeLists)
    implements Serializable {
  public static final Tally WHOLE_LIST = new Tally(0, 0, 0, 0, 0, 1);
  public static final Tally NONE = new Tally(0, 0, 0, 0, 0);
  public static final Tally DOCUMENT = new Tally(1, 0, 0, 0, 0);
  public static final Tally FAILURE = new Tally(0, 0, 0, 0, 1);

  public Tally(long documents, long sentences, long partial, long skipped, long failures) {
    this(documents, sentences, partial, skipped, failures, 0);
  }

  /** The count of one sentence. */
  public static Tally of(ParseStatus status) {
    return new Tally(
        0, 1, status == ParseStatus.PARTIAL ? 1 : 0, status == ParseStatus.SKIPPED ? 1 : 0, 0);
  }

  public Tally plus(Tally other) {
    return new Tally(
        documents + other.documents,
        sentences + other.sentences,
        partial + other.partial,
        skipped + other.skipped,
        failures + other.failures,
        wholeLists + other.wholeLists);
  }

  /** These documents and failures, with another tally's sentences. */
  Tally withSentencesOf(Tally other) {
    return new Tally(
        documents, other.sentences, other.partial, other.skipped, failures, other.wholeLists);
  }

  @Override
  public String toString() {
    return counted(documents, "document")
        + ", "
        + counted(sentences, "sentence")
        + ", "
        + partial
        + " partial, "
        + (skipped > 0 ? skipped + " skipped, " : "")
        + (wholeLists > 0 ? wholeLists + " with a list left whole, " : "")
        + counted(failures, "failure");
  }

  /** A number with its noun. */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  String encoded() {
    return documents
        + ","
        + sentences
        + ","
        + partial
        + ","
        + skipped
        + ","
        + failures
        + ","
        + wholeLists;
  }

  static Tally decode(String text) {
    long[] counts = Stream.of(text.split(",", -1)).mapToLong(Long::parseLong).toArray();
    if (counts.length != 6) {
      throw new IllegalArgumentException(text);
    }
    return new Tally(counts[0], counts[1], counts[2], counts[3], counts[4], counts[5]);
  }
}
