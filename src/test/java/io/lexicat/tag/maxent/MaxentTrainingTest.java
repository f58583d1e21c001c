package io.lexicat.tag.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.base.Progress;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.learn.RecentWords;
import io.lexicat.learn.optimize.FiniteDifferences;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.maxent.weights.Features;
import io.lexicat.tag.maxent.weights.LabelRows;
import io.lexicat.tag.maxent.weights.Scorer;
import io.lexicat.tag.maxent.weights.Weights;
import io.lexicat.tag.structure.TagStructure;
import io.lexicat.train.ToyCorpus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MaxentTrainingTest {
  /** So slow to learn that no probability is small enough to be neglected. */
  private static final Optimizer TIMID = Optimizer.adaGrad(/* passes= */ 1, /* rate= */ 0.005);

  private static final List<TaggedSentence> CORPUS = ToyCorpus.sentences(20);

  private static MaxentTraining training(int maxWeights) {
    return new MaxentTraining(
        new MaxentRecipe(TaggerModel.CCG, "en", FeatureSet.SUPERTAG, 1, TIMID, TIMID, maxWeights),
        CORPUS.stream().map(MaxentTrainingTest::unsure).toList(),
        CORPUS.stream().map(TaggedSentence::supertags).toList(),
        new Workers(1),
        Progress.SILENT);
  }

  private static TaggerInput unsure(TaggedSentence sentence) {
    return new TaggerInput(
        sentence.words(),
        sentence.pos().stream()
            .map(tag -> new TagChoices(List.of(new ScoredTag(tag, 0.7), new ScoredTag("XX", 0.3))))
            .toList());
  }

  @Test
  void firstPassGradientAgreesWithFiniteDifferences() {
    FiniteDifferences.check(training(1000).localPass().examples(s -> true), 1, 1e-4);
  }

  @Test
  void secondPassGradientAgreesWithFiniteDifferences() {
    FiniteDifferences.check(training(1000).sequencePass().examples(s -> true), 1, 1e-4);
  }

  @Test
  void pruningKeepsTheWeightiestCells() {
    LabelRows.Builder rows = new LabelRows.Builder();
    rows.add(0);
    rows.add(3);
    rows.endRow(10);
    rows.add(1);
    rows.endRow(20);
    Weights kept = new Weights(rows.build(), new double[] {0.5, -2, 0.25, 7}).compact(1);
    assertThat(kept.values).containsExactly(-2, 7);
    assertThat(kept.table.cell(kept.table.row(10), 3)).isZero();
    assertThat(kept.table.row(20)).isNegative();
  }

  @Test
  void verbFormsShareTheirFrameAndTheirStem() {
    assertThat(TagStructure.of("ccg").parts("(S[ng]\\NP)/PP").subList(1, 3))
        .isEqualTo(TagStructure.of("ccg").parts("(S[dcl]\\NP)/PP").subList(1, 3));
    Words words = new Words(TaggerInput.of(List.of("stop", "Stopped", "stops", "stood")), false);
    assertThat(words.stem(0)).isEqualTo(words.stem(1)).isEqualTo(words.stem(2));
    assertThat(words.stem(3)).isNotEqualTo(words.stem(0));
  }

  @Test
  void outlineLooksPastNounPhrasesAdverbsAndInnerBrackets() {
    TaggedSentence sentence =
        ToyCorpus.sentence(
            "put|VBD|_ only|RB|_ the|DT|_ old|JJ|_ file|NN|_ (|LRB|_ a|DT|_ (|LRB|_ b|NN|_ )|RRB|_"
                + " )|RRB|_ on|IN|_");
    Words words = new Words(TaggerOutput.goldPos(sentence), true);
    Outline outline = new Outline(words, words.posNames);
    assertThat(outline.nextHead(0)).isEqualTo(4);
    assertThat(outline.previous[4]).isZero();
    assertThat(outline.closer[5]).isEqualTo(10);
    assertThat(outline.opener[10]).isEqualTo(5);
    assertThat(outline.verbBefore[11]).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"POS", "SUPERTAG"})
  void packedWeightsTagAsTheTrainingCodeDoes(FeatureSet set) {
    Random random = new Random(1);
    List<TaggerInput> inputs = new ArrayList<>();
    List<List<String>> gold = new ArrayList<>();
    for (int s = 0; s < 150; s++) {
      int[] words = random.ints(1 + random.nextInt(8), 0, 25).toArray();
      inputs.add(
          new TaggerInput(
              IntStream.of(words).mapToObj(word -> "w" + word).toList(),
              IntStream.of(words)
                  .mapToObj(
                      word ->
                          word % 3 == 0
                              ? new TagChoices(
                                  List.of(new ScoredTag("NN", 0.6), new ScoredTag("VB", 0.4)))
                              : TagChoices.certain("NN"))
                  .toList()));
      gold.add(
          IntStream.of(words)
              .mapToObj(
                  word ->
                      "(S["
                          + (char) ('a' + word)
                          + "]\\NP)/N["
                          + (char) ('a' + random.nextInt(4))
                          + "]")
              .toList());
    }
    var optimizer = Optimizer.adaGrad(/* passes= */ 2, /* rate= */ 0.2);
    var training =
        new MaxentTraining(
            new MaxentRecipe(TaggerModel.CCG, "en", set, 1, optimizer, optimizer, 1 << 20),
            inputs,
            gold,
            new Workers(1),
            Progress.SILENT);
    Weights first = training.fit(training.localPass(), optimizer, "");
    Weights second = training.fit(training.sequencePass(), optimizer, "");
    MaxentTagger tagger = training.model();
    for (TaggerInput input : inputs.subList(0, 40)) {
      var words = new Words(input, set.needsPos());
      Templates templates = set.templates(words);
      Lattice lattice =
          Lattice.local(
              words,
              templates.ofFirstPass(words.length).resolve(first.table),
              new Scorer(first.table, training.tags),
              first.values,
              training.dictionary,
              0);
      var chain = new Chain(words, lattice, training.dictionary);
      List<TagChoices> plain =
          chain
              .marginals(
                  templates
                      .ofSecondPass(chain, new FirstPassTags(lattice, training.tags))
                      .resolve(second.table),
                  new Scorer(second.table, training.tags),
                  second)
              .choices(words, training.tags, training.dictionary, 0);
      List<TagChoices> packed = tagger.tag(input, 0, Shortcuts.NONE);
      for (int i = 0; i < words.length; i++) {
        Map<String, ScoredTag> expected =
            plain.get(i).tags().stream().collect(Collectors.toMap(ScoredTag::label, tag -> tag));
        assertThat(packed.get(i).tags())
            .hasSameSizeAs(plain.get(i).tags())
            .allSatisfy(
                tag -> {
                  assertThat(tag.probability())
                      .isCloseTo(expected.get(tag.label()).probability(), within(3e-4));
                  assertThat(tag.dictionaryLevel())
                      .isEqualTo(expected.get(tag.label()).dictionaryLevel());
                });
      }
    }
  }

  @Test
  void thePosFeaturesOfOneWordAndOfSeveralAreTheWholeSet() {
    Random random = new Random(2);
    List<String> forms =
        List.of("", "\"", "a", "The", "WELL-KNOWN", "don", "3.5", "studies", "İ", "😀");
    for (int trial = 0; trial < 200; trial++) {
      var words =
          new Words(
              TaggerInput.of(
                  random
                      .ints(1 + random.nextInt(6), 0, forms.size())
                      .mapToObj(forms::get)
                      .toList()),
              false);
      var templates = new PosTemplates(words);
      for (int i = 0; i < words.length; i++) {
        var whole = new Features(1);
        var parts = new Features(1);
        templates.local(i, whole);
        templates.ofSeveralWords(i, parts);
        for (int offset = -WordScores.REACH; offset <= WordScores.REACH; offset++) {
          PosTemplates.ofOneWord(words.form(i + offset), offset, parts);
        }
        assertThat(parts.trim().ids).containsExactlyInAnyOrder(whole.trim().ids);
      }
    }
  }

  @Test
  void rememberedWordsAreNeverTakenForOthers() {
    var recent = new RecentWords<String>(4);
    Random random = new Random(3);
    for (int trial = 0; trial < 1000; trial++) {
      // "Aa" and "BB" have the same hash code.
      String word = (random.nextBoolean() ? "Aa" : "BB") + random.nextInt(5);
      assertThat(recent.get(word, w -> w + "!")).isEqualTo(word + "!");
    }
  }
}
