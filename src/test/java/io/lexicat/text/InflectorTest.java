package io.lexicat.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InflectorTest {
  private static final Inflector ENGLISH = English.inflector();

  @ParameterizedTest
  @CsvSource({
    "go, goes, went, gone, going",
    "ride, rides, rode, ridden, riding",
    "undertake, undertakes, undertook, undertaken, undertaking",
    "behave, behaves, behaved, behaved, behaving",
    "carry, carries, carried, carried, carrying",
    "play, plays, played, played, playing",
    "tie, ties, tied, tied, tying",
    "agree, agrees, agreed, agreed, agreeing",
    "admit, admits, admitted, admitted, admitting",
    "visit, visits, visited, visited, visiting",
    "panic, panics, panicked, panicked, panicking",
    "co-write, co-writes, co-wrote, co-written, co-writing",
    "glorp, glorps, glorped, glorped, glorping",
    "blick, blicks, blicked, blicked, blicking",
    "wug, wugs, wugged, wugged, wugging"
  })
  void verbsInflectAndLemmatizeBack(
      String lemma, String third, String past, String participle, String gerund) {
    assertThat(
            List.of(
                ENGLISH.thirdPerson(lemma),
                ENGLISH.past(lemma),
                ENGLISH.pastParticiple(lemma),
                ENGLISH.presentParticiple(lemma)))
        .containsExactly(third, past, participle, gerund);
    assertThat(English.lemmatizer().lemma(gerund, "VBG")).isEqualTo(lemma);
  }

  @ParameterizedTest
  @CsvSource({
    "box, boxes",
    "child, children",
    "fireman, firemen",
    "human, humans",
    "hero, heroes",
    "photo, photos",
    "city, cities",
    "crisis, crises",
    "series, series",
    "mRNA, mRNAs",
    "μm, μm",
    "Mouse, Mice"
  })
  void nounsHavePlurals(String lemma, String plural) {
    assertThat(ENGLISH.plural(lemma)).isEqualTo(plural);
  }

  @ParameterizedTest
  @CsvSource({
    "big, bigger, biggest",
    "happy, happier, happiest",
    "late, later, latest",
    "good, better, best"
  })
  void adjectivesHaveDegrees(String lemma, String comparative, String superlative) {
    assertThat(List.of(ENGLISH.comparative(lemma), ENGLISH.superlative(lemma)))
        .containsExactly(comparative, superlative);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "an egg",
        "a hen",
        "an hour",
        "a unit",
        "an unknown",
        "a European",
        "a one-off",
        "an MRI",
        "a DNA",
        "an mRNA",
        "a U-turn",
        "an 8",
        "an 11",
        "a 110",
        "a NATO"
      })
  void theArticleFollowsTheSound(String phrase) {
    String word = phrase.substring(phrase.indexOf(' ') + 1);
    assertThat(Articles.indefinite(word) + " " + word).isEqualTo(phrase);
  }
}
