package io.lexicat.tag.policy;

import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tagger's offers for text that it was not trained on, beside the right tags. */
public record Trial(List<List<Word>> sentences) {
  /** Sentences go to the halves in runs, so that a half has its own documents and every genre. */
  private static final int RUNS = 40;

  /** One word of a trial. */
  public record Word(String gold, Offer offer) {}

  /** Runs a tagger on sentences that all have supertags. */
  public static Trial of(
      TaggerModel tagger,
      List<TaggedSentence> corpus,
      Function<TaggedSentence, TaggerInput> input,
      Workers workers) {
    return new Trial(
        workers.map(
            corpus.size(),
            s ->
                paired(
                    corpus.get(s).supertags(),
                    Offer.of(tagger, input.apply(corpus.get(s)), Offer.BETA))));
  }

  public static List<Word> paired(List<String> gold, List<Offer> offers) {
    return IntStream.range(0, gold.size())
        .mapToObj(i -> new Word(gold.get(i), offers.get(i)))
        .toList();
  }

  /** Half 0 or 1 of some sentences: one to choose on and one to report on. */
  public static <T> List<T> half(List<T> sentences, int half) {
    int run = Math.max(1, sentences.size() / RUNS);
    return IntStream.range(0, sentences.size())
        .filter(s -> s / run % 2 == half)
        .mapToObj(sentences::get)
        .toList();
  }

  public Trial half(int half) {
    return new Trial(half(sentences, half));
  }

  public Stream<Word> words() {
    return sentences.stream().flatMap(List::stream);
  }

  /** The percentage of words whose tags lack the right one, and the tags per word. */
  public Tradeoff score(Policy policy) {
    long words = 0;
    long wrong = 0;
    long tags = 0;
    for (List<Word> sentence : sentences) {
      List<Kept> kept = policy.keep(sentence.stream().map(Word::offer).toList());
      for (int i = 0; i < kept.size(); i++) {
        words++;
        wrong += kept.get(i).tags().has(sentence.get(i).gold) ? 0 : 1;
        tags += kept.get(i).tags().tags().size();
      }
    }
    return Tradeoff.of(wrong, tags, words);
  }

  /** The same where a word gets its best tag's whole class, as Toussenel counts. */
  public Tradeoff scoreWhole(Classes classes) {
    return Tradeoff.of(
        words()
            .filter(word -> !classes.of(word.gold).equals(classes.of(word.offer.best())))
            .count(),
        words().mapToLong(word -> classes.size(word.offer.best())).sum(),
        words().count());
  }
}
