package io.lexicat.format.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.format.io.Encoding;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.text.English;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PassagesTest {
  private static List<TextInput> cut(byte[] bytes, InputFormat format, int size) {
    var passages =
        new Passages(
            new TextStream(new ByteArrayInputStream(bytes), "a", Encoding.UNKNOWN, warning -> {}),
            format,
            English.LANGUAGE,
            size,
            5000);
    return Stream.generate(passages::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private static List<List<String>> sentences(String text) {
    return English.LANGUAGE.segmenter().segment(text).stream()
        .map(tokens -> tokens.stream().map(span -> span.of(text)).toList())
        .toList();
  }

  @Test
  void passagesHaveTheSentencesAndLineNumbersOfTheWhole() {
    Random random = new Random(1);
    List<String> gaps = List.of(" ", " ", " ", "\n\n", "\r\n\r\n", "\r\r", "\n \n");
    for (int trial = 0; trial < 100; trial++) {
      String text =
          random
              .ints(60, 0, gaps.size())
              .mapToObj(gap -> "Dr. Kim paid £" + gap + ".50 to 😀 Lee." + gaps.get(gap))
              .collect(Collectors.joining());
      List<TextInput> passages =
          cut(text.getBytes(StandardCharsets.UTF_8), InputFormat.TEXT, 100 + random.nextInt(200));
      assertThat(passages).hasSizeGreaterThan(3);
      assertThat(passages.stream().map(TextInput::text).collect(Collectors.joining()))
          .isEqualTo(text);
      assertThat(passages.stream().flatMap(passage -> sentences(passage.text()).stream()))
          .isEqualTo(sentences(text));
      List<TextInput.Line> last = passages.get(passages.size() - 1).lines();
      assertThat(last.get(last.size() - 1).number())
          .isEqualTo(new TextInput("a", text).lines().size());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void noCharacterIsCutWhereABlockEnds(String encoding) {
    String text = (encoding.startsWith("UTF") ? "a😀é€ b\n" : "a café b\n").repeat(70_000);
    assertThat(
            cut(text.getBytes(Charset.forName(encoding)), InputFormat.LINES, 4000).stream()
                .map(TextInput::text)
                .collect(Collectors.joining())
                .equals(text))
        .isTrue();
  }

  @Test
  void aLinePastTheLimitIsRefusedByItsNumber() {
    assertThatThrownBy(
            () ->
                cut(
                    ("a\nb\n" + "c ".repeat(4000)).getBytes(StandardCharsets.UTF_8),
                    InputFormat.LINES,
                    100))
        .hasMessageContainingAll("a:3", "limit of 5,000");
  }
}
