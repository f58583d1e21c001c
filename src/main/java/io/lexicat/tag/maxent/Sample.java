package io.lexicat.tag.maxent;

import io.lexicat.tag.maxent.weights.TagSet;
import java.util.Arrays;
import java.util.List;

/** A training sentence, with the number of each word's right tag or {@link TagSet#NONE}. */
final class Sample {
  final Words words;
  final int[] gold;

  /** Takes a tag for each word, or none at all. */
  Sample(Words words, List<String> names, TagSet tags) {
    this.words = words;
    this.gold = new int[words.length];
    Arrays.setAll(gold, i -> names.isEmpty() ? TagSet.NONE : tags.number(names.get(i)));
  }
}
