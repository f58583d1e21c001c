package io.lexicat.ccg;

import java.util.Locale;

/** How much of a sentence a derivation explains. */
public enum ParseStatus {
  /** One derivation spans the sentence. */
  FULL,
  /** The best fragments, joined by {@link Rule#FRAGMENT}. */
  PARTIAL,
  /** The sentence was not parsed: each word is a fragment of its own. */
  SKIPPED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
