package io.lexicat.role;

import java.util.Optional;

/** What a phrase does in its clause, by the Penn Treebank's names (Marcus et al. 1994). */
public enum FunctionTag {
  /** A time, a duration or a frequency. */
  TMP,
  /** A place. */
  LOC,
  /** A direction: where from, where to, or by which way. */
  DIR,
  /** A manner, a means or an instrument. */
  MNR,
  /** A purpose or a reason. */
  PRP,
  /** Whom the speaker addresses. */
  VOC,
  /** The agent of a passive, with its preposition. */
  LGS;

  /** A model's label for a word that heads no such phrase. */
  public static final String NONE = "-";

  /** The tag that a model's label stands for. */
  public static Optional<FunctionTag> named(String label) {
    for (FunctionTag tag : values()) {
      if (tag.name().equals(label)) {
        return Optional.of(tag);
      }
    }
    return Optional.empty();
  }
}
