package io.lexicat.eval.realize;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import opennlp.tools.stemmer.PorterStemmer;

/**
 * METEOR's exact and stem stages, without its synonyms (Banerjee and Lavie 2005). Words are
 * compared in lower case, and aligned greedily by the longest runs. It needs OpenNLP's stemmer, an
 * optional dependency.
 */
final class Meteor {
  private final PorterStemmer stemmer = new PorterStemmer();
  private long matches;
  private long chunks;
  private long candidateLength;
  private long referenceLength;

  public void add(List<String> candidate, List<String> reference) {
    int[] partners = new int[candidate.size()];
    Arrays.fill(partners, -1);
    BitSet taken = new BitSet();
    UnaryOperator<String> exact = word -> word.toLowerCase(Locale.ROOT);
    for (UnaryOperator<String> stage :
        List.<UnaryOperator<String>>of(exact, word -> stemmer.stem(exact.apply(word)))) {
      align(
          candidate.stream().map(stage).toList(),
          reference.stream().map(stage).toList(),
          partners,
          taken);
    }
    for (int i = 0; i < partners.length; i++) {
      boolean continues = i > 0 && partners[i - 1] >= 0 && partners[i] == partners[i - 1] + 1;
      chunks += partners[i] >= 0 && !continues ? 1 : 0;
    }
    matches += taken.cardinality();
    candidateLength += candidate.size();
    referenceLength += reference.size();
  }

  private static void align(
      List<String> candidate, List<String> reference, int[] partners, BitSet taken) {
    for (int longest = 1; longest > 0; ) {
      longest = 0;
      int start = 0;
      int partner = 0;
      int[] runs = new int[reference.size() + 1];
      for (int i = candidate.size() - 1; i >= 0; i--) {
        for (int j = 0; j < reference.size(); j++) {
          runs[j] =
              partners[i] < 0 && !taken.get(j) && candidate.get(i).equals(reference.get(j))
                  ? runs[j + 1] + 1
                  : 0;
          if (runs[j] > longest) {
            longest = runs[j];
            start = i;
            partner = j;
          }
        }
      }
      for (int k = 0; k < longest; k++) {
        partners[start + k] = partner + k;
        taken.set(partner + k);
      }
    }
  }

  /** From 0 to 1, over all the sentences' counts. */
  public double score() {
    if (matches == 0) {
      return 0;
    }
    double mean = 10.0 * matches / (candidateLength + 9.0 * referenceLength);
    return mean * (1 - 0.5 * Math.pow((double) chunks / matches, 3));
  }
}
