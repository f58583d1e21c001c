package io.lexicat.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      quoteCharacter = '§',
      value = {
        "“ \"",
        "» \"",
        "`` \"",
        "'' \"",
        "‘ '",
        "` '",
        "n’t n't",
        "O´Neil O'Neil",
        "5′ 5'",
        "-LRB- (",
        "-RSB- ]",
        "— --",
        "– --",
        "--- --",
        "1–3 1-3",
        "− -",
        "… ...",
        ".... ...",
        "e\u0301 é",
        "ﬁnal final",
        "hy\u00ADphen hyphen",
        "a\u200Bb ab",
        "couldn could",
        "’t n't"
      })
  void variantsShareOneSpelling(String written, String plain) {
    assertThat(Spelling.plain(written)).isEqualTo(plain);
  }

  @Test
  void plainWordIsReturnedItself() {
    for (String word : new String[] {"pump", "café", "--", "...", "-", ".", "", "\u200B"}) {
      assertThat(Spelling.plain(word)).isSameAs(word);
    }
  }

  @Test
  void wordWrappedAtItsHyphenIsWholeAgain() {
    assertThat(Spelling.plain("well-\r\n  known")).isEqualTo("well-known");
    assertThat(Spelling.unbroken("well-\nknown")).isEqualTo("well-known");
  }

  @Test
  void otherInnerSpaceStaysVisible() {
    assertThat(Spelling.unbroken("ad \t hoc")).isEqualTo("ad_hoc");
    assertThat(Spelling.oneLine("ad\nhoc")).isEqualTo("ad hoc");
  }
}
