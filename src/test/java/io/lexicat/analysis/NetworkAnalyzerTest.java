package io.lexicat.analysis;

import static io.lexicat.parse.ParserSettings.NBEST;
import static io.lexicat.parse.ParserSettings.PROBABILITIES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.base.Settings;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.Rules;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.network.Network;
import io.lexicat.tag.TagChoices;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkAnalyzerTest {
  private static final Analyzer ACCURATE =
      Analyzers.named(Network.SHIPPED, Settings.NONE.with(PROBABILITIES, true));

  private static List<String> words(String sentence) {
    return List.of(sentence.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ada sang yesterday. | sang subj Ada
          The ladder that the painter borrowed was returned. | borrowed obj ladder; returned subj ladder
          Which books should the library order? | order obj books; order subj library
          Whom did the jury believe? | believe obj Whom; believe subj jury
          The baker makes and the grocer sells the bread. | makes obj bread; sells obj bread
          We hired the cook who they said had retired. | retired subj cook
          The storm did not damage the roof but flooded the cellar. | flooded subj storm; flooded obj cellar
          The harvest, farmers said, will be late. | said link farmers; said link will; be subj harvest
          Whether or not he agrees, the shop closes. | closes subj shop; agrees subj he
          """)
  void eachVerbFindsItsArguments(String sentence, String links) {
    assertThat(ExpectedLinks.ofSentences(ACCURATE, List.of("\t" + sentence + "\t" + links)))
        .allMatch(ExpectedLinks.Verdict::found);
  }

  @Test
  void theNounThatAnInfinitiveTellsOfIsNotItsSubject() {
    assertThat(
            ExpectedLinks.ofSentences(
                ACCURATE, List.of("\tShe had no time to read the letter.\tread subj time")))
        .noneMatch(ExpectedLinks.Verdict::found);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Most lions roar .", "A child laughs and plays .", "No driver drinks ."})
  void aSentencesLastWordIsAVerbByItsTagAsByItsCategory(String sentence) {
    Analysis analysis = ACCURATE.analyze(words(sentence));
    int verb = words(sentence).size() - 2;
    assertThat(analysis.best().derivation().category()).hasToString("S[dcl]");
    assertThat(analysis.chosenFirst().get(verb).best().label()).isEqualTo("S[dcl]\\NP");
    assertThat(analysis.pos().get(verb).best().label()).startsWith("VB");
  }

  @Test
  void aGivenCategoryDecidesTheTag() {
    List<String> words = words("The report changes");
    Analysis verb =
        ACCURATE.analyze(
            words, new GivenTags(Map.of(), Map.of(2, TagChoices.certain("S[dcl]\\NP"))));
    Analysis noun =
        ACCURATE.analyze(words, new GivenTags(Map.of(), Map.of(2, TagChoices.certain("N"))));
    assertThat(verb.pos().get(2).best().label()).isEqualTo("VBZ");
    assertThat(noun.pos().get(2).best().label()).isEqualTo("NNS");
    assertThat(noun.best().derivation().category()).isEqualTo(Category.parse("NP"));
  }

  @Test
  void theConfidencesOfAllParsesSumToOne() {
    List<AnalysedParse> parses =
        Analyzers.named(
                Network.SHIPPED, Settings.NONE.with(PROBABILITIES, true).with(NBEST, 10_000))
            .analyze(words("She saw the man with the telescope ."))
            .parses();
    assertThat(parses).hasSizeGreaterThan(1).allMatch(parse -> Rules.replays(parse.derivation()));
    assertThat(parses.stream().mapToDouble(parse -> parse.confidence().orElseThrow()).sum())
        .isCloseTo(1, within(1e-6));
    assertThat(parses.get(0).dependencies())
        .allMatch(
            edge ->
                edge.probability().orElseThrow() > parses.get(0).confidence().orElseThrow() - 0.01);
  }

  @Test
  void anAnalysisDependsOnNoOtherSentenceAndNoThread() {
    List<List<String>> sentences =
        Stream.of(
                "Rain fell .",
                "The old man the boats , or so they say .",
                "Who knew ?",
                "We're late")
            .map(NetworkAnalyzerTest::words)
            .toList();
    List<Analysis> alone =
        sentences.stream()
            .map(Analyzers.named(Network.SHIPPED, Settings.NONE.with(PROBABILITIES, true))::analyze)
            .toList();

    List<Analysis> mixed = new Workers(4).map(40, i -> ACCURATE.analyze(sentences.get(3 - i % 4)));

    for (int i = 0; i < mixed.size(); i++) {
      assertThat(mixed.get(i)).isEqualTo(alone.get(3 - i % 4));
    }
  }

  @Test
  void aSentenceLongerThanTheWindowKeepsEveryWord() {
    List<String> words = words(String.join(" ; ", Collections.nCopies(110, "the goats ate hay")));
    Analysis analysis = ACCURATE.analyze(words);
    assertThat(analysis.status()).isEqualTo(ParseStatus.PARTIAL);
    assertThat(analysis.best().derivation().leaves()).hasSameSizeAs(words);
    assertThat(analysis.pos()).hasSameSizeAs(words);
  }
}
