package io.lexicat.realize.score;

import io.lexicat.learn.Hashes;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Word;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Scores by the n-grams of the sentence that is wanted (Espinosa, White and Mehay 2008, section
 * 3.1). It shows what the grammar and the search allow, and is for evaluation only.
 */
public final class Oracle implements LanguageModel {
  /** The cost of an n-gram that the target lacks. It outweighs the other models. */
  private static final double MISS = 20;

  private final Set<Long> ngrams = new HashSet<>();

  public Oracle(GoldSentence target) {
    Word[] words = FactoredModel.scored(target.asWords());
    for (int at = 1; at < words.length; at++) {
      Arrays.stream(keys(words, at)).forEach(ngrams::add);
    }
  }

  @Override
  public double score(Word[] words, int at) {
    return -MISS * Arrays.stream(keys(words, at)).filter(key -> !ngrams.contains(key)).count();
  }

  /** Those of the unigram, bigram and trigram that end at a place. */
  private static long[] keys(Word[] words, int at) {
    long[] keys = new long[Math.min(at, 2) + 1];
    Arrays.setAll(
        keys, i -> i == 0 ? words[at].textKey() : Hashes.mix(keys[i - 1], words[at - i].textKey()));
    return keys;
  }
}
