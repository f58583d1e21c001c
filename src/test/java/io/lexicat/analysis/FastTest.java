package io.lexicat.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.api.Sentences;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.base.Settings;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.Rules;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.network.Network;
import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FastTest {
  private static final Analyzer FAST = Analyzers.named(Network.FAST, Settings.NONE);
  private static final List<List<String>> SENTENCES =
      Sentences.of(60, 2).stream()
          .flatMap(
              text ->
                  English.LANGUAGE.segmenter().segment(text).stream()
                      .map(tokens -> tokens.stream().map(span -> span.of(text)).toList()))
          .toList();

  private static List<String> words(String sentence) {
    return List.of(sentence.split(" ", -1));
  }

  private static Analyzer cascade(double least) {
    return Analyzers.named(Network.FAST, Settings.NONE.with(Analyzer.UNSURE_BELOW, least));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ada sang yesterday. | sang subj Ada
          The ladder that the painter borrowed was returned. | borrowed obj ladder; returned subj ladder
          Which books should the library order? | order obj books; order subj library
          The storm did not damage the roof but flooded the cellar. | flooded subj storm; flooded obj cellar
          """)
  void eachVerbFindsItsArguments(String sentence, String links) {
    assertThat(ExpectedLinks.ofSentences(FAST, List.of("\t" + sentence + "\t" + links)))
        .allMatch(ExpectedLinks.Verdict::found);
  }

  @Test
  void theQuickSearchAndTheForestScoreADerivationAlike() {
    Analyzer forest = Analyzers.named(Network.FAST, Settings.NONE.with(ParserSettings.NBEST, 3));
    int same = 0;
    for (List<String> sentence : SENTENCES) {
      AnalysedParse quick = FAST.analyze(sentence).best();
      AnalysedParse ranked = forest.analyze(sentence).best();
      assertThat(Rules.replays(quick.derivation())).isTrue();
      if (quick.derivation().equals(ranked.derivation())) {
        assertThat(quick.score()).isCloseTo(ranked.score(), within(0.01 * sentence.size()));
        same++;
      }
    }
    assertThat(same).isGreaterThan(SENTENCES.size() * 9 / 10);
  }

  @Test
  void anAnalysisDependsOnNoOtherSentenceAndNoThread() {
    List<Analysis> alone =
        SENTENCES.stream()
            .map(words -> Analyzers.named(Network.FAST, Settings.NONE).analyze(words))
            .toList();
    List<Analysis> mixed =
        new Workers(4)
            .map(4 * alone.size(), i -> FAST.analyze(SENTENCES.get(7 * i % alone.size())));
    for (int i = 0; i < mixed.size(); i++) {
      assertThat(mixed.get(i)).isEqualTo(alone.get(7 * i % alone.size()));
    }
  }

  @Test
  void everyParseHasAConfidenceAndItsDependenciesHaveOneOnRequest() {
    List<String> words = words("She saw the man with the telescope .");
    AnalysedParse plain = FAST.analyze(words).best();
    AnalysedParse weighed =
        Analyzers.named(Network.FAST, Settings.NONE.with(ParserSettings.PROBABILITIES, true))
            .analyze(words)
            .best();
    assertThat(plain.confidence().orElseThrow()).isStrictlyBetween(0.0, 1.0);
    assertThat(plain.dependencies()).noneMatch(edge -> edge.probability().isPresent());
    assertThat(weighed.dependencies())
        .isNotEmpty()
        .allMatch(edge -> edge.probability().isPresent());
  }

  @Test
  void givenCategoriesAndPhrasesAreKept() {
    List<String> words = words("We fed hens in coops");
    Analysis given =
        FAST.analyze(words, new GivenTags(Map.of(), Map.of(3, TagChoices.certain("(NP\\NP)/NP"))));
    Analysis marked =
        FAST.analyze(words, new GivenTags(Map.of(), Map.of(), List.of(new Span(2, 5))));
    assertThat(given.best().derivation().leaves().get(3).category()).hasToString("(NP\\NP)/NP");
    assertThat(marked.best().derivation().nodes())
        .anyMatch(node -> node.leaves().size() == 3 && node.leaves().get(0).index() == 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"We're late", "John ' s dog doesn ' t bark", "😀 <b> - \u0301"})
  void oddTokensKeepTheirPlaces(String sentence) {
    Analysis analysis = FAST.analyze(words(sentence));
    assertThat(analysis.best().derivation().leaves()).hasSameSizeAs(words(sentence));
    assertThat(analysis.pos()).hasSameSizeAs(words(sentence));
  }

  @Test
  void aSentenceOverTheLimitKeepsItsWordsAndIsNotTagged() {
    Analysis analysis = FAST.analyze(Collections.nCopies(Limits.SENTENCE_TOKENS + 1, "they"));
    assertThat(analysis.status()).isEqualTo(ParseStatus.SKIPPED);
    assertThat(analysis.bestPos()).hasSize(Limits.SENTENCE_TOKENS + 1).containsOnly("NN");
  }

  @ParameterizedTest
  @CsvSource({"30,FULL", "90,PARTIAL", "260,PARTIAL"})
  void aLongSentenceKeepsEachWordsTag(int clauses, ParseStatus status) {
    List<String> words =
        words(String.join(" ; ", Collections.nCopies(clauses, "they ate the bread")));
    Analysis analysis = FAST.analyze(words);
    assertThat(analysis.status()).isEqualTo(status);
    for (int i = 0; i < words.size(); i += 5) {
      assertThat(analysis.pos().get(i).best().label()).isEqualTo("PRP");
      assertThat(analysis.pos().get(i + 2).best().label()).isEqualTo("DT");
    }
  }

  @Test
  void onlyUnsureSentencesGoToAccurate() {
    Analyzer accurate = Analyzers.named(Network.SHIPPED, Settings.NONE);
    List<String> easy = words("She is happy .");
    List<String> hard = words("Flour , mill dust off sifts quietly bins the near .");
    assertThat(cascade(0.8).analyze(easy)).isEqualTo(FAST.analyze(easy));
    assertThat(cascade(0.8).analyze(hard)).isEqualTo(accurate.analyze(hard));
    assertThat(cascade(1).analyze(easy)).isEqualTo(accurate.analyze(easy));
  }

  @ParameterizedTest
  @ValueSource(strings = {Network.SHIPPED, Analyzers.CLASSIC})
  void onlyFastHandsSentencesOn(String model) {
    assertThatThrownBy(() -> Analyzers.named(model, Settings.NONE.with(Analyzer.UNSURE_BELOW, 0.5)))
        .isInstanceOf(LexicatException.class)
        .hasMessageContainingAll("--unsure-below", "fast");
  }
}
