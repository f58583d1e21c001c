package io.lexicat.tag.maxent;

import io.lexicat.tag.maxent.weights.FeatureHashes;
import io.lexicat.tag.maxent.weights.Features;

/** The words and POS tags of a five-word window (Clark and Curran 2004, section 2.2). */
final class WindowTemplates implements Templates {
  private final Words w;

  WindowTemplates(Words words) {
    this.w = words;
  }

  @Override
  public void local(int i, Features out) {
    out.add(0, 0);
    for (int d = -2; d <= 2; d++) {
      out.add(1, d, w.lower(i + d));
      addPos(2, i + d, d, out);
    }
  }

  @Override
  public void stacked(int i, FirstPassTags guesses, Features out) {
    out.add(0, 0);
    for (int d = -2; d <= 2; d++) {
      guesses.addLikely(100, i + d, d, out);
    }
  }

  /** Adds a feature for each POS tag of word {@code i}, with its probability as the value. */
  void addPos(int template, int i, int filler, Features out) {
    if (!w.has(i)) {
      out.add(template, Words.OUTSIDE, filler);
      return;
    }
    for (int c = 0; c < w.posChoices[i].length; c++) {
      out.addReal(
          template, FeatureHashes.mix(w.posChoices[i][c], filler), w.posProbabilities[i][c]);
    }
  }
}
