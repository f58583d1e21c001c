package io.lexicat.parse;

import io.lexicat.tag.TagChoices;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ranges of words that must be constituents. A binary tree has every range that none of its
 * phrases crosses, so the chart only leaves the crossing cells empty.
 */
record RequiredPhrases(List<Span> ranges) {
  static final RequiredPhrases NONE = new RequiredPhrases(List.of());

  /**
   * Leaves out the marks at a range's edges, which the {@link NormalForm} hangs elsewhere, and a
   * range that crosses an earlier one.
   */
  static RequiredPhrases of(List<Span> given, List<TagChoices> supertags) {
    List<Span> ranges = new ArrayList<>();
    for (Span range : given) {
      int[] words =
          IntStream.range(range.begin(), range.end())
              .filter(i -> !Candidates.category(supertags.get(i).best()).isPunctuation())
              .toArray();
      if (words.length > 1
          && !new RequiredPhrases(ranges).forbid(words[0], words[words.length - 1] + 1)) {
        ranges.add(new Span(words[0], words[words.length - 1] + 1));
      }
    }
    return new RequiredPhrases(List.copyOf(ranges));
  }

  /** Those inside a piece of the sentence, counted from its start. */
  RequiredPhrases within(int start, int end) {
    return new RequiredPhrases(
        ranges.stream()
            .filter(range -> range.begin() >= start && range.end() <= end)
            .map(range -> range.shifted(-start))
            .toList());
  }

  /** Whether a phrase over these words would cross one of the ranges. */
  boolean forbid(int start, int end) {
    for (int i = 0; i < ranges.size(); i++) {
      Span range = ranges.get(i);
      if ((start < range.begin() && range.begin() < end && end < range.end())
          || (range.begin() < start && start < range.end() && range.end() < end)) {
        return true;
      }
    }
    return false;
  }
}
