package io.lexicat.realize;

import io.lexicat.ccg.Categories;
import io.lexicat.learn.LogSpace;
import io.lexicat.learn.ngram.BackoffModel;
import io.lexicat.learn.ngram.KneserNey;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The paper's language models (Espinosa, White and Mehay 2008, section 2.3): a word trigram, and a
 * chain of a POS trigram and of the supertag given three POS tags. Immutable and thread-safe.
 *
 * @param wordShare the word trigram's share of their interpolation, from 0 to 1
 */
record FactoredModel(BackoffModel words, BackoffModel pos, BackoffModel supertags, double wordShare)
    implements LanguageModel {
  private static final long UNKNOWN = Word.key("<unk>");

  static FactoredModel train(List<GoldSentence> corpus) {
    var words = new KneserNey();
    var pos = new KneserNey();
    var supertags = new KneserNey();
    for (GoldSentence sentence : corpus) {
      Word last = Word.BOUNDARY;
      Word second = null;
      for (Word word : scoredWords(sentence)) {
        words.add(word.textKey(), context(last, second, Word::textKey));
        pos.add(word.posKey(), context(last, second, Word::posKey));
        supertags.add(word.categoryKey(), posContext(word, last, second));
        second = last;
        last = word;
      }
    }
    return new FactoredModel(
        words.estimate(),
        pos.estimate(),
        supertags.estimate(),
        RealizerSettings.WORD_SHARE.fallback());
  }

  /**
   * A sentence as the realizer scores it: without commas, and with a boundary for its final mark.
   */
  static List<Word> scoredWords(GoldSentence sentence) {
    List<Word> scored =
        new ArrayList<>(sentence.asWords().stream().filter(Word::isScored).toList());
    scored.removeIf(
        word -> word.category().equals(Categories.PERIOD) && word.text().matches("[.?!]"));
    scored.add(Word.BOUNDARY);
    return scored;
  }

  /** The same with a word model of the user's own, such as one read from an ARPA file. */
  public FactoredModel withWords(BackoffModel own) {
    return new FactoredModel(own, pos, supertags, wordShare);
  }

  public FactoredModel withWordShare(double share) {
    return new FactoredModel(words, pos, supertags, share);
  }

  @Override
  public double score(Word word, @Nullable Word last, @Nullable Word second) {
    double ofWord = words.logProbability(known(word), context(last, second, this::known));
    double ofTags =
        pos.logProbability(word.posKey(), context(last, second, Word::posKey))
            + supertags.logProbability(word.categoryKey(), posContext(word, last, second));
    return LogSpace.log(wordShare * LogSpace.exp(ofWord) + (1 - wordShare) * LogSpace.exp(ofTags));
  }

  /**
   * An ARPA model may have n-grams with {@code <unk>}, which stands for each word that it lacks.
   */
  private long known(Word word) {
    return words.has(UNKNOWN) && !words.has(word.textKey()) ? UNKNOWN : word.textKey();
  }

  private static long[] context(
      @Nullable Word last, @Nullable Word second, ToLongFunction<Word> factor) {
    if (last == null) {
      return new long[0];
    }
    return second == null
        ? new long[] {factor.applyAsLong(last)}
        : new long[] {factor.applyAsLong(last), factor.applyAsLong(second)};
  }

  private static long[] posContext(Word word, @Nullable Word last, @Nullable Word second) {
    if (last == null) {
      return new long[] {word.posKey()};
    }
    return second == null
        ? new long[] {word.posKey(), last.posKey()}
        : new long[] {word.posKey(), last.posKey(), second.posKey()};
  }

  void write(ModelOutput out) {
    words.write(out);
    pos.write(out);
    supertags.write(out);
  }

  static FactoredModel read(ModelInput in) {
    return new FactoredModel(
        BackoffModel.read(in),
        BackoffModel.read(in),
        BackoffModel.read(in),
        RealizerSettings.WORD_SHARE.fallback());
  }
}
