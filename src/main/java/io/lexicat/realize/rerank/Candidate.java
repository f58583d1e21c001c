package io.lexicat.realize.rerank;

import io.lexicat.realize.surface.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * One of the sentences that a search found.
 *
 * @param score higher is better
 */
public record Candidate(Wording wording, double score) {
  public static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(one -> -one.score);

  /**
   * Adds to the scores of the first few, and sorts again. None of them loses by it, so the others
   * stay behind.
   */
  static List<Candidate> with(List<Candidate> bestFirst, double[] gains) {
    double least = Arrays.stream(gains).min().orElse(0);
    List<Candidate> all = new ArrayList<>(bestFirst);
    for (int c = 0; c < gains.length; c++) {
      all.set(c, new Candidate(all.get(c).wording, all.get(c).score + gains[c] - least));
    }
    all.sort(BEST_FIRST);
    return all;
  }
}
