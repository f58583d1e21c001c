package io.lexicat.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.base.Progress;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaggerTrainingTest {
  private static final String INTRANSITIVE = "S[dcl]\\NP";
  private static final String TRANSITIVE = "(S[dcl]\\NP)/NP";
  private static final List<TaggedSentence> CORPUS = corpus();
  private static final TaggerTraining TRAINING = training(2);
  private static final TaggerModel POS = TRAINING.posTagger();
  private static final TaggerModel SUPERTAGGER = TRAINING.supertagger();

  private static List<TaggedSentence> corpus() {
    List<TaggedSentence> corpus = new ArrayList<>(ToyCorpus.sentences(120));
    corpus.add(ToyCorpus.sentence("the|DT|NP[nb]/N dog|NN|N vanished|VBD|S[dcl]\\NP .|.|."));
    corpus.add(ToyCorpus.sentence("the|DT|NP[nb]/N dog|NN|N went|VBD|(S[dcl]\\NP)/PP .|.|."));
    corpus.add(new TaggedSentence(List.of("the", "dog"), List.of("DT", "NN"), List.of()));
    return corpus;
  }

  private static TaggerTraining training(int threads) {
    return new TaggerTraining(CORPUS, new Workers(threads), Progress.SILENT);
  }

  private static TaggerInput input(String sentence) {
    return Taggers.withPos(POS, List.of(sentence.split(" ", -1)));
  }

  private static List<String> best(List<TagChoices> choices) {
    return choices.stream().map(word -> word.best().label()).toList();
  }

  @Test
  void contextTellsANounFromAVerb() {
    assertThat(best(input("the saw saw the saw .").pos()))
        .containsExactly("DT", "NN", "VBD", "DT", "NN", ".");
  }

  @Test
  void unseenVerbTakesItsCategoryFromContext() {
    assertThat(best(SUPERTAGGER.tag(input("the dog chased the clerk ."), 1))).contains(TRANSITIVE);
    assertThat(best(SUPERTAGGER.tag(input("the dog barked ."), 1))).contains(INTRANSITIVE);
  }

  @Test
  void rareCategoriesAreCutOff() {
    assertThat(SUPERTAGGER.tagSet())
        .containsExactlyInAnyOrder("NP[nb]/N", "N", "N/N", ".", INTRANSITIVE, TRANSITIVE);
  }

  @Test
  void dictionaryHoldsBackATagThatTheWordWasNotSeenWith() {
    TagChoices verb = SUPERTAGGER.tag(input("the dog vanished the report ."), 0).get(2);
    assertThat(verb.best().label()).isEqualTo(TRANSITIVE);
    assertThat(verb.inDictionary(1).best().label()).isEqualTo(INTRANSITIVE);
    assertThat(verb.inDictionary(20).best().label()).isEqualTo(TRANSITIVE);
  }

  @Test
  void posProbabilitiesMoveTheSupertagProbabilities() {
    assertThat(firstProbability(0.6)).isNotEqualTo(firstProbability(0.9));
  }

  private static double firstProbability(double verb) {
    TaggerInput input = input("the dog left .");
    List<TagChoices> pos = new ArrayList<>(input.pos());
    pos.set(2, new TagChoices(List.of(new ScoredTag("VBD", verb), new ScoredTag("NN", 1 - verb))));
    return SUPERTAGGER.tag(new TaggerInput(input.words(), pos), 1).get(2).best().probability();
  }

  @Property(seed = "1", tries = 100)
  void anyWordsGetProbabilitiesThatANarrowerBetaOnlyFilters(
      @ForAll @Size(max = 8) List<String> words) {
    TaggerInput input = Taggers.withPos(POS, words);
    List<TagChoices> all = SUPERTAGGER.tag(input, 0);
    assertThat(all).hasSameSizeAs(words);
    for (TagChoices word : all) {
      assertThat(word.tags().stream().mapToDouble(ScoredTag::probability).sum())
          .isCloseTo(1, within(1e-4));
    }
    assertThat(SUPERTAGGER.tag(input, 0.05))
        .isEqualTo(all.stream().map(word -> word.within(0.05)).toList());
  }

  @Test
  void escapedBracketsAndCurlyQuotesAreTaggedAsPlainOnes() {
    TaggedSentence escaped = ToyCorpus.sentence("-LRB-|LRB|_ “|LQU|_ dog|NN|_ ''|RQU|_");
    TaggedSentence plain = ToyCorpus.sentence("(|-LRB-|_ \"|``|_ dog|NN|_ \"|''|_");
    assertThat(SUPERTAGGER.tag(TaggerOutput.goldPos(escaped), 0))
        .isEqualTo(SUPERTAGGER.tag(TaggerOutput.goldPos(plain), 0));
  }

  @Test
  void savedModelTagsAsTheTrainedOneAndIsTheSameForAnyThreads(@TempDir Path folder) {
    Taggers.save(SUPERTAGGER, folder.resolve("two"));
    Taggers.save(training(1).supertagger(), folder.resolve("one"));
    assertThat(folder.resolve("one")).hasSameBinaryContentAs(folder.resolve("two"));
    TaggerInput input = input("the old saw moved the cat .");
    assertThat(Taggers.load(folder.resolve("one").toString()).tag(input, 0))
        .isEqualTo(SUPERTAGGER.tag(input, 0));
  }

  @Test
  void jackknifeTagsEachSentenceAsIfItWereNew() {
    List<JackknifedSentence> tagged = TRAINING.jackknife(0.0001);
    assertThat(tagged.stream().map(sentence -> sentence.input().words()))
        .isEqualTo(CORPUS.stream().map(TaggedSentence::words).toList());
    assertThat(best(tagged.get(0).supertags())).isEqualTo(CORPUS.get(0).supertags());
    // "vanished" occurs in this sentence alone, so no dictionary entry may hold its tags back.
    assertThat(tagged.get(120).supertags().get(2).tags())
        .hasSizeGreaterThan(1)
        .allMatch(tag -> tag.dictionaryLevel() == 0);
  }

  @Test
  void missingPosTagsAndWrongBetaAreRefused() {
    assertThatThrownBy(() -> SUPERTAGGER.tag(TaggerInput.of(List.of("dog")), 1))
        .hasMessageContaining("run a POS tagger");
    assertThatThrownBy(() -> SUPERTAGGER.tag(input("dog"), 2)).hasMessageContaining("from 0 to 1");
  }

  @Test
  void oneSentenceIsEnoughToTrainOn() {
    TaggerModel pos =
        new TaggerTraining(CORPUS.subList(0, 1), new Workers(1), Progress.SILENT).posTagger();
    assertThat(best(pos.tag(TaggerInput.of(CORPUS.get(0).words()), 1)))
        .isEqualTo(CORPUS.get(0).pos());
  }
}
