package io.lexicat.tag.policy;

import java.util.List;

/** Chooses the tags to pass on. Implementations are immutable and thread-safe. */
public interface Policy {
  /** At least one tag for each word of a sentence. */
  List<Kept> keep(List<Offer> sentence);

  /** The β at which to run the tagger. */
  default double beta() {
    return Offer.BETA;
  }
}
