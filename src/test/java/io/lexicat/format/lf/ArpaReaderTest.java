package io.lexicat.format.lf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.format.io.TextInput;
import io.lexicat.realize.hypertag.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArpaReaderTest {
  private static final String ARPA =
      """
      \\data\\
      ngram 1=5
      ngram 2=2

      \\1-grams:
      -99\t<s>\t-0.25
      -1\t</s>
      -3\t<unk>
      -2\tred\t-0.5
      -1.5\thats

      \\2-grams:
      -0.125\t<s> red
      -0.75\tred hats

      \\end\\
      """;

  private static double log10(String word, String before) {
    return ArpaReader.read(new TextInput("lm", ARPA))
            .logProbability(Word.key(word), Word.key(before))
        / Math.log(10);
  }

  @ParameterizedTest
  @CsvSource({
    "hats, red, -0.75",
    "red, <s>, -0.125",
    "red, red, -2.5",
    "hats, <s>, -1.75",
    "</s>, hats, -1",
    "cats, red, -3.5"
  })
  void probabilitiesBackOff(String word, String before, double expected) {
    assertThat(log10(word, before)).isCloseTo(expected, within(1e-6));
  }

  @Test
  void aBadLineOrAMissingEndIsNamed() {
    assertThatThrownBy(() -> ArpaReader.read(new TextInput("lm", ARPA.replace("-1.5", "x"))))
        .hasMessageStartingWith("lm:10: this is no 1-gram");
    assertThatThrownBy(() -> ArpaReader.read(new TextInput("lm", ARPA.replace("\\end\\", ""))))
        .hasMessageContaining("ends before");
  }
}
