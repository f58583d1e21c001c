package io.lexicat.format.merge;

import io.lexicat.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One distinct statement of a corpus.
 *
 * @param manner its manner, if that has an opposite
 * @param conflict whether the corpus asserts both it and its denial
 * @param evidence the first sentences that say it
 */
public record Claim(
    String agent,
    String predicate,
    String patient,
    String manner,
    boolean negated,
    boolean asserted,
    boolean conflict,
    long count,
    long documents,
    List<Evidence> evidence) {
  /** A claim keeps so many sentences. Its counts cover them all. */
  public static final int MOST_EVIDENCE = 100;

  /** A sentence, with its offsets in its document. */
  public record Evidence(
      String document,
      String file,
      int sentence,
      long begin,
      long end,
      String text,
      Map<String, String> fields) {}

  /** Whether it joins two things that have names. */
  public boolean joinsNames() {
    return !agent.isEmpty() && !patient.isEmpty();
  }

  /** The predicate with all that sets it apart from others. */
  public String label() {
    return (negated ? "not " : "")
        + (manner.isEmpty() ? "" : manner + " ")
        + predicate
        + (asserted ? "" : "?");
  }

  /** A few of its sentences on one line. */
  String quoted() {
    return evidence.stream()
        .limit(3)
        .map(one -> one.document + ": " + Spelling.oneLine(one.text))
        .collect(Collectors.joining(" | "));
  }
}
