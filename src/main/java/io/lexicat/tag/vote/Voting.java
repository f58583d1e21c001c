package io.lexicat.tag.vote;

import io.lexicat.base.LexicatException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How the voters' tags become one answer. Model files name these constants. */
public enum Voting {
  EQUAL,
  /** Each vote is weighted by its voter's accuracy. */
  ACCURACY,
  /**
   * Each pair votes for the tag that was most often right when it gave these two tags, weighted by
   * the pair's accuracy and by how often that tag was right.
   */
  PAIRWISE,

  /** The same, weighted by accuracy alone, as in Chen et al. (1999, section 3.4). */
  PAPER_PAIRWISE,
  /** Every voter's tag is kept. */
  UNION;

  /** Whether the method needs to have seen the voters at work on held-out data. */
  public boolean needsWeights() {
    return this != EQUAL && this != UNION;
  }

  public static Voting named(String name) {
    return Arrays.stream(values())
        .filter(method -> method.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new LexicatException(
                    "'" + name + "' is no way of voting; give one of " + List.of(values())));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
