package io.lexicat.tag.maxent;

import io.lexicat.tag.maxent.weights.Features;

/** The features of one sentence, for each of a tagger's two passes. */
interface Templates {
  /** Adds what can be seen of word {@code i} before any tag is known. */
  void local(int i, Features out);

  /** Adds what the first pass's tags, on both sides, say about word {@code i}. */
  void stacked(int i, FirstPassTags guesses, Features out);

  /** The first pass's features for a sentence of the given length. */
  default Features ofFirstPass(int length) {
    Features features = new Features(length);
    for (int i = 0; i < length; i++) {
      local(i, features);
      features.endWord();
    }
    return features;
  }

  /** The second pass's features. A word with one candidate needs none. */
  default Features ofSecondPass(Chain chain, FirstPassTags guesses) {
    Features features = new Features(chain.candidates.length);
    for (int i = 0; i < chain.candidates.length; i++) {
      if (chain.candidates[i].length > 1) {
        stacked(i, guesses, features);
      }
      features.endWord();
    }
    return features;
  }
}
