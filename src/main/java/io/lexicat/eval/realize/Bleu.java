package io.lexicat.eval.realize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Corpus BLEU over tokens, with one reference, n-grams up to four and no smoothing. */
final class Bleu {
  private static final int ORDER = 4;

  private final long[] matched = new long[ORDER];
  private final long[] proposed = new long[ORDER];
  private long referenceLength;

  public void add(List<String> candidate, List<String> reference) {
    referenceLength += reference.size();
    for (int n = 1; n <= ORDER; n++) {
      Map<List<String>, Integer> left = new HashMap<>();
      for (int i = 0; i + n <= reference.size(); i++) {
        left.merge(reference.subList(i, i + n), 1, Integer::sum);
      }
      for (int i = 0; i + n <= candidate.size(); i++) {
        proposed[n - 1]++;
        matched[n - 1] += left.merge(candidate.subList(i, i + n), -1, Integer::sum) >= 0 ? 1 : 0;
      }
    }
  }

  /** From 0 to 1. */
  public double score() {
    double logs = 0;
    for (int n = 0; n < ORDER; n++) {
      if (matched[n] == 0) {
        return 0;
      }
      logs += Math.log((double) matched[n] / proposed[n]);
    }
    return Math.exp(logs / ORDER + Math.min(0, 1 - (double) referenceLength / proposed[0]));
  }
}
