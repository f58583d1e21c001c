package io.lexicat.tag.maxent;

import io.lexicat.learn.RecentWords;
import io.lexicat.tag.maxent.weights.Features;
import io.lexicat.tag.maxent.weights.PackedScorer;
import io.lexicat.tag.maxent.weights.PackedWeights;

/**
 * What each word adds, by itself, to the first pass's scores of POS tags in the window around it.
 * That is most of the features, so it is remembered for the latest words. Thread-safe.
 */
final class WordScores {
  /** How far to each side a word has a say. */
  static final int REACH = 2;

  private static final int WINDOW = 2 * REACH + 1;

  /** The most scores to remember, which bounds the memory for any tag set. */
  private static final int MOST = 1 << 23;

  private final PackedWeights weights;
  private final int tags;

  // A word's scores are in steps, with a row of tags for each offset from left to right.
  private final short[] outside;
  private final RecentWords<short[]> recent;

  WordScores(PackedWeights weights, int tags) {
    this.weights = weights;
    this.tags = tags;
    outside = score(WordForm.OUTSIDE);
    recent = new RecentWords<>(Math.min(1 << 15, Integer.highestOneBit(MOST / (WINDOW * tags))));
  }

  /** The scores of each word of a sentence, and of {@link #REACH} places beyond each end. */
  short[][] of(Words words) {
    short[][] steps = new short[words.length + 2 * REACH][];
    for (int i = -REACH; i < words.length + REACH; i++) {
      steps[i + REACH] =
          words.has(i)
              ? recent.get(words.form(i).written, word -> score(WordForm.of(word)))
              : outside;
    }
    return steps;
  }

  /** Sets the scores of a word's candidates from those that {@link #of} gave. */
  void sum(short[][] steps, int word, short[] candidates, int[] scores) {
    short[] farLeft = steps[word];
    short[] left = steps[word + 1];
    short[] own = steps[word + 2];
    short[] right = steps[word + 3];
    short[] farRight = steps[word + 4];
    for (int c = 0; c < candidates.length; c++) {
      int tag = candidates[c];
      scores[c] =
          PackedScorer.PER_STEP
              * (farLeft[tag]
                  + left[tags + tag]
                  + own[2 * tags + tag]
                  + right[3 * tags + tag]
                  + farRight[4 * tags + tag]);
    }
  }

  private short[] score(WordForm word) {
    short[] steps = new short[WINDOW * tags];
    var features = new Features(1);
    for (int offset = -REACH; offset <= REACH; offset++) {
      PosTemplates.ofOneWord(word, offset, features.clear());
      for (int f = 0; f < features.size(); f++) {
        weights.addRow(features.ids[f], steps, (offset + REACH) * tags);
      }
    }
    return steps;
  }
}
