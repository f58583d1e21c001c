package io.lexicat.realize;

import io.lexicat.learn.Hashes;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Scores by the n-grams of the sentence that is wanted (Espinosa, White and Mehay 2008, section
 * 3.1). It shows what the grammar and the search allow, and is for evaluation only.
 */
public final class Oracle implements LanguageModel {
  /** The cost of an n-gram that the target lacks. It outweighs the other models. */
  private static final double MISS = 20;

  private final Set<Long> ngrams = new HashSet<>();

  public Oracle(GoldSentence target) {
    long second = 0;
    long last = Word.BOUNDARY.textKey();
    for (Word word : FactoredModel.scoredWords(target)) {
      long bigram = Hashes.mix(word.textKey(), last);
      ngrams.addAll(List.of(word.textKey(), bigram, Hashes.mix(bigram, second)));
      second = last;
      last = word.textKey();
    }
  }

  @Override
  public double score(Word word, @Nullable Word last, @Nullable Word second) {
    long key = word.textKey();
    double score = miss(key);
    if (last != null) {
      key = Hashes.mix(key, last.textKey());
      score += miss(key) + (second == null ? 0 : miss(Hashes.mix(key, second.textKey())));
    }
    return score;
  }

  private double miss(long ngram) {
    return ngrams.contains(ngram) ? 0 : -MISS;
  }
}
