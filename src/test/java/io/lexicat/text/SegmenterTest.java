package io.lexicat.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SegmenterTest {
  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> awkward =
        Arbitraries.of(
            " ", " ", "\n", "\r\n", "\n\n", ".", ".", "'", "’", "\"", "-", "–", "/", "+", ",", ":",
            "(", ")", "[", "]", "?", "@", "#", "$", "a", "I", "n't", "s", "The", "Mr", "Fig", "U.S",
            "cannot", "3", "000", "kg", "http://", "www.", "🙂", "𝒜", "\u200D", "\u0301", "\u00AD",
            "\u00A0", "\0", "\f", "•", "′");
    Arbitrary<String> any =
        Arbitraries.integers()
            .between(0, 0x1FFFF)
            .filter(c -> c < 0xD800 || c > 0xDFFF)
            .map(Character::toString);
    return Arbitraries.frequencyOf(Tuple.of(9, awkward), Tuple.of(1, any))
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "11", tries = 5000)
  void everyVisibleCharacterIsInExactlyOneToken(@ForAll("texts") String text) {
    assertCovers(text);
  }

  @Property(seed = "12", tries = 1000)
  void sentencesHoldTheTokensOfTheWholeText(@ForAll("texts") String text) {
    Segmenter segmenter = English.LANGUAGE.segmenter();
    assertThat(segmenter.segment(text))
        .noneMatch(List::isEmpty)
        .flatMap(sentence -> sentence)
        .isEqualTo(segmenter.tokenize(text, new Span(0, text.length())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a", "a.", "a-", "a's", "1,", ".", ". ", "(", "[1", "a@", "www.a)", "🇵", "\u0301", "a-\n",
        "\n", "\"", ":) "
      })
  void hugeRepetitionIsCovered(String unit) {
    assertCovers(unit.repeat(50_000));
  }

  private static void assertCovers(String text) {
    StringBuilder between = new StringBuilder();
    int at = 0;
    for (List<Span> sentence : English.LANGUAGE.segmenter().segment(text)) {
      for (Span token : sentence) {
        between.append(text, at, token.begin());
        at = token.end();
        if (at == token.begin()
            || Characters.isSpace(text.charAt(token.begin()))
            || Characters.isSpace(text.charAt(at - 1))
            || Character.isHighSurrogate(text.charAt(at - 1))) {
          throw new AssertionError("malformed token " + token + " in " + text);
        }
      }
    }
    between.append(text, at, text.length());
    assertThat(between.codePoints().filter(c -> !Characters.isBlank(c))).isEmpty();
  }
}
