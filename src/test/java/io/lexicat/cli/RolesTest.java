package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.lexicat.api.ParsedSentence;
import io.lexicat.api.TextParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RolesTest {
  private static final String TEXT =
      "The report was written by the clerk in 1998, and she wants to sell it.";

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "fast", "classic"})
  void everyModelGivesThemByEveryRoute(String model) {
    String json = Run.of(TEXT, "parse", "--model", model, "--roles", "--to", "json").success();
    assertThat(json)
        .contains(
            "{\"tag\":\"LGS\",\"head\":4,\"first\":4,\"last\":6}",
            "{\"tag\":\"TMP\",\"head\":7,\"first\":7,\"last\":8}",
            "\"subjects\":[{\"verb\":13,\"subject\":11}]");

    String xmi = Run.of(TEXT, "parse", "--model", model, "--roles", "--to", "xmi").success();
    assertThat(Run.of(xmi, "run", "LexicatSegmenter", "--from", "xmi", "--to", "json").success())
        .isEqualTo(json);

    ParsedSentence parsed = TextParser.of(model).parse(TEXT).get(0);
    assertThat(parsed.functions())
        .extracting(ParsedSentence.FunctionalPhrase::tag, ParsedSentence.FunctionalPhrase::last)
        .containsExactly(tuple("LGS", 6), tuple("TMP", 8));
    assertThat(parsed.understoodSubjects())
        .singleElement()
        .satisfies(link -> assertThat(link.subject().orElseThrow().text()).isEqualTo("she"));
  }

  @Test
  void aFormatThatCannotShowThemIsRefused() {
    assertThat(Run.of(TEXT, "parse", "--roles").failure(2)).contains("--to json");
  }
}
