package io.lexicat.realize.score;

import io.lexicat.ccg.Categories;
import io.lexicat.learn.LogSpace;
import io.lexicat.learn.ngram.BackoffModel;
import io.lexicat.learn.ngram.KneserNey;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * The paper's language models (Espinosa, White and Mehay 2008, section 2.3): a word trigram, and a
 * chain of a POS trigram and of the supertag given three POS tags. Immutable and thread-safe.
 *
 * @param wordShare the word trigram's share of their interpolation, from 0 to 1
 */
public record FactoredModel(
    BackoffModel words, BackoffModel pos, BackoffModel supertags, double wordShare)
    implements LanguageModel {
  /** The word model's share, unless the user gives another. */
  public static final double WORD_SHARE = 0.75;

  private static final int TRIGRAM = 2;
  private static final int MOST_NGRAMS = 1_500_000;
  private static final Set<String> STOPS = Set.of(".", "?", "!");
  private static final long UNKNOWN = Word.key("<unk>");

  /** Takes the words of some further sentences, which only the word model learns from. */
  public static FactoredModel train(List<GoldSentence> corpus, List<List<String>> text) {
    var words = new KneserNey();
    var pos = new KneserNey();
    var supertags = new KneserNey();
    for (GoldSentence sentence : corpus) {
      Word[] scored = scored(sentence.asWords());
      for (int at = 1; at < scored.length; at++) {
        words.add(scored[at].textKey(), context(scored, at, TRIGRAM, Word::textKey));
        pos.add(scored[at].posKey(), context(scored, at, TRIGRAM, Word::posKey));
        supertags.add(scored[at].categoryKey(), context(scored, at + 1, TRIGRAM + 1, Word::posKey));
      }
    }
    for (List<String> sentence : text) {
      Word[] scored =
          scored(sentence.stream().map(word -> Word.of(word, "", Categories.PERIOD)).toList());
      for (int at = 1; at < scored.length; at++) {
        words.add(scored[at].textKey(), context(scored, at, TRIGRAM, Word::textKey));
      }
    }
    return new FactoredModel(
        words.estimate(MOST_NGRAMS),
        pos.estimate(MOST_NGRAMS),
        supertags.estimate(MOST_NGRAMS),
        WORD_SHARE);
  }

  /**
   * A sentence as the realizer scores it: between boundaries, and without commas or its final mark.
   */
  static Word[] scored(List<Word> sentence) {
    List<Word> scored = new ArrayList<>(List.of(Word.BOUNDARY));
    sentence.stream()
        .filter(
            word ->
                word.isScored()
                    && !(word.category().equals(Categories.PERIOD) && STOPS.contains(word.text())))
        .forEach(scored::add);
    scored.add(Word.BOUNDARY);
    return scored.toArray(Word[]::new);
  }

  /** The same with a word model of the user's own, such as one read from an ARPA file. */
  public FactoredModel withWords(BackoffModel own) {
    return new FactoredModel(own, pos, supertags, wordShare);
  }

  public FactoredModel withWordShare(double share) {
    return new FactoredModel(words, pos, supertags, share);
  }

  @Override
  public int reach() {
    return Math.max(TRIGRAM, words.order() - 1);
  }

  @Override
  public double score(Word[] all, int at) {
    Word word = all[at];
    double ofWord =
        words.logProbability(known(word), context(all, at, words.order() - 1, this::known));
    double ofTags =
        pos.logProbability(word.posKey(), context(all, at, TRIGRAM, Word::posKey))
            + supertags.logProbability(
                word.categoryKey(), context(all, at + 1, TRIGRAM + 1, Word::posKey));
    return LogSpace.log(wordShare * LogSpace.exp(ofWord) + (1 - wordShare) * LogSpace.exp(ofTags));
  }

  /**
   * An ARPA model may have n-grams with {@code <unk>}, which stands for each word that it lacks.
   */
  private long known(Word word) {
    return words.has(UNKNOWN) && !words.has(word.textKey()) ? UNKNOWN : word.textKey();
  }

  /** A factor of at most so many words before a place, the nearest first. */
  private static long[] context(Word[] words, int at, int most, ToLongFunction<Word> factor) {
    long[] context = new long[Math.min(at, most)];
    for (int i = 0; i < context.length; i++) {
      context[i] = factor.applyAsLong(words[at - 1 - i]);
    }
    return context;
  }

  public void write(ModelOutput out) {
    words.write(out);
    pos.write(out);
    supertags.write(out);
  }

  /** Takes how the file holds each of the three models. */
  public static FactoredModel read(Supplier<BackoffModel> models) {
    return new FactoredModel(models.get(), models.get(), models.get(), WORD_SHARE);
  }
}
