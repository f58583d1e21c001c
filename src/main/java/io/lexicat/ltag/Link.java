package io.lexicat.ltag;

import java.util.Locale;

/**
 * What a word depends on.
 *
 * @param head the head word's position; the root's is its own
 */
public record Link(int head, Relation relation) {
  /** How a word's tree joins its head's. */
  public enum Relation {
    ROOT,
    /** By substitution. */
    ARGUMENT,
    COANCHOR,
    /** By adjunction. */
    MODIFIER,
    /** By the adjunction of a conjunction's tree. */
    COORDINATOR,
    /** The tree fits nowhere, and hangs from the root. */
    UNATTACHED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
