package io.lexicat.realize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.Rules;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.TextInput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.logic.WordOrder;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Word;
import io.lexicat.realize.score.LanguageModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds both modes to an enumeration of every phrase that the rules allow. */
class SearchTest {
  private static final int UNPRUNED = 10_000;

  private final RealizerModel model = RealizerModel.load(RealizerModel.SHIPPED);

  private record Found(Sign sign, Phrase phrase) {}

  /** Tries every pair of phrases, with no index, no agenda and no pruning. */
  private static List<Found> enumerate(Combiner combiner, List<Entry> entries, Scoring scoring) {
    List<Found> all = new ArrayList<>();
    Stream.concat(Stream.of(Entries.comma()), entries.stream())
        .forEach(entry -> all.add(new Found(entry.sign(), scoring.word(entry))));
    for (int i = 0; i < all.size(); i++) {
      Found one = all.get(i);
      combiner.change(one.sign, (sign, step) -> all.add(new Found(sign, one.phrase.changed(step))));
      for (int j = 0; j < i; j++) {
        for (List<Found> pair : List.of(List.of(one, all.get(j)), List.of(all.get(j), one))) {
          Found left = pair.get(0);
          Found right = pair.get(1);
          combiner.combine(
              left.sign,
              right.sign,
              (sign, step) ->
                  all.add(
                      new Found(
                          sign,
                          scoring.join(
                              step,
                              left.phrase,
                              right.phrase,
                              scoring.order(left.sign.coverage, right.sign.coverage)))));
        }
      }
    }
    return all;
  }

  /** The best score of each wording, in millionths. */
  private static Map<String, Long> scores(Stream<Phrase> phrases) {
    return phrases.collect(
        Collectors.toMap(
            phrase -> String.join(" ", words(phrase).stream().map(Word::text).toList()),
            phrase -> Math.round(phrase.score * 1e6),
            Math::max));
  }

  private static List<Word> words(Phrase phrase) {
    List<Word> words = new ArrayList<>();
    assertThat(Rules.replays(phrase.spell(words))).isTrue();
    return words.stream().filter(Word::isScored).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(S (NP-SBJ (DT the) (JJ old) (JJ grey) (NN cat)) (VP (VBD slept) (PP-LOC (IN on) (NP (PRP it))) (ADVP-TMP (RB often))))",
        "(NP (NP (JJ hot) (NN soup)) (SBAR (WHNP-1 (WDT that)) (S (NP-SBJ (PRP we)) (VP (VBD ate) (NP (-NONE- *T*-1))))))",
        "(S (NP-SBJ (NP (NNS hens)) (, ,) (NP (NNS geese)) (CC and) (NP (NNS ducks))) (VP (VBP lay) (NP (JJ big) (JJ brown) (NNS eggs))))"
      })
  void bothModesFindEveryRealizationWithItsScore(String tree) {
    GoldSentence gold =
        Treebanks.withLogicalForms(
                Treebanks.readPenn(new TextInput("test", tree), Hyphens.JOINED), new Workers(1))
            .get(0);
    var preferences = model.order.preferences(gold.form(), gold.tags());
    var choices = new Choices(gold.form(), gold.tags(), preferences);
    List<Entry> entries = new Entries(gold.form(), gold.tags(), choices).at(0);
    var combiner = new Combiner(gold.form(), model.steps, entries, choices);
    var scoring = new Scoring(model.languageModel(), preferences);
    Map<String, Long> expected =
        scores(
            enumerate(combiner, entries, scoring).stream()
                .filter(found -> combiner.isWhole(found.sign))
                .map(Found::phrase));
    assertThat(expected)
        .hasSizeGreaterThan(1)
        .containsKey(String.join(" ", gold.words()).replace(" ,", ""));
    for (Search search :
        List.of(
            new PackedSearch(
                combiner, entries, scoring, UNPRUNED, new Budget(Long.MAX_VALUE, Duration.ZERO)),
            new BestFirstSearch(
                combiner, entries, scoring, UNPRUNED, new Budget(Long.MAX_VALUE, Duration.ZERO)))) {
      assertThat(
              scores(
                  search.chart().wholes().stream().flatMap(edge -> search.phrases(edge).stream())))
          .isEqualTo(expected);
    }
  }

  /** Gives each n-gram a score of its own. */
  private record Hashing(int reach) implements LanguageModel {
    @Override
    public double score(Word[] words, int at) {
      return new Random(
              List.of(words).subList(Math.max(0, at - reach), at + 1).stream()
                  .map(Word::text)
                  .toList()
                  .hashCode())
          .nextGaussian();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 9})
  void aSentenceScoresTheSameHoweverItIsBracketed(int reach) {
    var language = new Hashing(reach);
    var scoring = new Scoring(language, List.of());
    var join = new Combination(Rule.FRAGMENT, Categories.N, true);
    var sign = new Sign(Categories.N, new int[] {0}, BitSet.valueOf(new long[] {1}), Sign.PLAIN);
    List<Word> words =
        Stream.of("one", "of", "", "New South Wales", "best", "ways", "out")
            .map(text -> Word.of(text, "NN", Categories.N).with(new WordOrder.Use(0, true)))
            .toList();
    Word[] tokens =
        Stream.of("</s> one of New South Wales best ways out </s>".split(" ", -1))
            .map(text -> Word.of(text, "NN", Categories.N))
            .toArray(Word[]::new);
    double expected =
        words.size() * Scoring.NODE_BONUS
            - language.score(tokens, 0)
            + IntStream.range(1, tokens.length).mapToDouble(at -> language.score(tokens, at)).sum();
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      List<Phrase> phrases =
          new ArrayList<>(
              words.stream().map(word -> scoring.word(new Entry(sign, word, 1))).toList());
      while (phrases.size() > 1) {
        int at = random.nextInt(phrases.size() - 1);
        phrases.set(at, scoring.join(join, phrases.get(at), phrases.remove(at + 1), 0));
      }
      assertThat(scoring.sentence(phrases.get(0))).isCloseTo(expected, within(1e-9));
    }
  }
}
