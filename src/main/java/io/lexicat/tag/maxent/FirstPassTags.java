package io.lexicat.tag.maxent;

import io.lexicat.tag.maxent.weights.FeatureHashes;
import io.lexicat.tag.maxent.weights.Features;
import io.lexicat.tag.maxent.weights.TagSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first pass's tags, as fillers for the second pass's features. */
final class FirstPassTags {
  /** A less likely tag makes no feature. */
  private static final double LEAST = 0.1;

  private final Lattice lattice;
  private final TagSet tags;
  private @Nullable Outline outline;

  FirstPassTags(Lattice lattice, TagSet tags) {
    this.lattice = lattice;
    this.tags = tags;
  }

  /** The outline of the sentence, if the guesses are POS tags. */
  Outline outline(Words words) {
    if (outline == null) {
      String[] names = new String[lattice.length()];
      Arrays.setAll(names, i -> tags.names.get(lattice.tags[i][0]));
      outline = new Outline(words, names);
    }
    return outline;
  }

  int best(int i) {
    return i >= 0 && i < lattice.length() ? lattice.tags[i][0] + 1 : Words.OUTSIDE;
  }

  /** The first part of a word's best tag, such as its word class. */
  int kind(int i) {
    if (i < 0 || i >= lattice.length()) {
      return Words.OUTSIDE;
    }
    int[] parts = tags.parts[lattice.tags[i][0]];
    return parts.length == 0 ? best(i) : parts[0] + 1;
  }

  /** Adds a feature for each likely tag of word {@code i}, with its probability as the value. */
  void addLikely(int template, int i, int filler, Features out) {
    if (i < 0 || i >= lattice.length()) {
      out.add(template, Words.OUTSIDE, filler);
      return;
    }
    float[] shares = lattice.probabilities[i];
    for (int c = 0; c < shares.length && shares[c] >= LEAST; c++) {
      out.addReal(template, FeatureHashes.mix(lattice.tags[i][c] + 1, filler), shares[c]);
    }
  }
}
