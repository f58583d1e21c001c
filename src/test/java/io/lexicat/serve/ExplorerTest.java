package io.lexicat.serve;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.cli.Serving;
import io.lexicat.serve.http.Json;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplorerTest {
  private static final Serving SERVING = Serving.with();

  @AfterAll
  static void stop() {
    SERVING.close();
  }

  private static Explorer.View view(
      String text, String model, List<Explorer.Fixed> fixed, List<Explorer.Edit> edits)
      throws IOException {
    String question =
        Json.MAPPER.writeValueAsString(
            new Explorer.Question(text, model, 99, 0, fixed, edits, null));
    return Json.MAPPER.readValue(
        SERVING.client().post("/page/explore", question).text(200), Explorer.View.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "fast", "classic"})
  void allPartsOfALaterSentenceHaveTheTextsOffsets(String model) throws IOException {
    String text = "😀 Lee sang.\n\nKim fed the goats.";
    Explorer.View view = view(text, model, List.of(), List.of());
    assertThat(view.words())
        .map(word -> text.substring(word.begin(), word.end()))
        .containsExactly("Kim", "fed", "the", "goats", ".");
    assertThat(view.form().at("/0/begin").asInt()).isEqualTo(text.indexOf("fed"));
    assertThat(view.statements().get(0).at("/offsets/relation/0/0").asInt())
        .isEqualTo(text.indexOf("fed"));
    assertThat(view.arcs()).contains(new Explorer.Arc(1, 3, 2));
    assertThat(view.glosses())
        .map(Explorer.Gloss::category)
        .containsAll(view.steps().stream().map(Explorer.Step::category).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "Kim fed the goats.,tense,fut,Kim will feed the goats.",
    "Kim fed the goats.,polarity,neg,Kim did not feed the goats.",
    "Kim fed the goats.,voice,passive,The goats were fed by Kim.",
    "The goats were fed by Kim.,voice,active,Kim fed the goats.",
    "Has Kim fed the goats?,mood,dcl,Kim has fed the goats.",
    "'Kim sang, ate and left.',tense,fut,'Kim will sing, ate and left.'",
    "Feed the goats.,polarity,neg,Do not feed the goats."
  })
  void aChangedFeatureChangesTheSentence(String text, String feature, String value, String changed)
      throws IOException {
    EditableClauses.Clause clause =
        view(text, "accurate", List.of(), List.of()).clauses().stream()
            .filter(one -> !one.verb().equals("the sentence"))
            .findFirst()
            .orElseThrow();
    assertThat(clause.features())
        .filteredOn(one -> one.name().equals(feature))
        .flatMap(EditableClauses.Feature::values)
        .contains(value);
    assertThat(
            view(
                    text,
                    "accurate",
                    List.of(),
                    List.of(new Explorer.Edit(clause.node(), feature, value)))
                .rewording()
                .text())
        .isEqualTo(changed);
  }

  @Test
  void aClauseWithoutAnObjectHasNoOtherVoice() throws IOException {
    assertThat(view("Kim is a cook and sleeps.", "accurate", List.of(), List.of()).clauses())
        .flatMap(EditableClauses.Clause::features)
        .map(EditableClauses.Feature::name)
        .contains("tense")
        .doesNotContain("voice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "fast", "classic"})
  void aCategoryThatFitsNowhereGivesFragments(String model) throws IOException {
    Explorer.View view =
        view("Kim fed the goats.", model, List.of(new Explorer.Fixed(3, "PP/PP")), List.of());
    assertThat(view.status()).isEqualTo("partial");
    assertThat(view.steps()).contains(new Explorer.Step("PP/PP", "", "", 3, 3, 0));
  }

  @Test
  void anEndlessSentenceIsCut() throws IOException {
    Explorer.View view = view("Kim fed goats and ".repeat(100), "fast", List.of(), List.of());
    assertThat(view.status()).isEqualTo("cut");
    assertThat(view.words()).hasSize(250);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{}|lacks text",
        "null|lacks an object",
        "{\"text\":\" \"}|no words",
        "{\"text\":\"a\",\"fixed\":[null]}|fixed.0",
        "{\"text\":\"a\",\"fixed\":[{\"category\":\"(N\"}]}|no category",
        "{\"text\":\"a\",\"to\":\"xmi\"}|use /parse",
        "{\"text\"|JSON"
      })
  void aWrongQuestionIsNamed(String question, String cause) {
    assertThat(SERVING.client().post("/page/explore", question).text(400)).contains(cause);
  }
}
