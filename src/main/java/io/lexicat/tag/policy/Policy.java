package io.lexicat.tag.policy;

import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerModel;
import java.util.List;

/** Chooses the tags to pass on. Implementations are immutable and thread-safe. */
public interface Policy {
  /** At least one tag for each word of a sentence. */
  List<Kept> keep(List<Offer> sentence);

  /** The β at which to run the tagger. */
  default double beta() {
    return Offer.BETA;
  }

  /** A tagger that gives what this policy keeps, at any β. */
  default Tagger over(TaggerModel tagger) {
    return (sentence, unused) ->
        keep(Offer.of(tagger, sentence, beta())).stream().map(Kept::tags).toList();
  }
}
