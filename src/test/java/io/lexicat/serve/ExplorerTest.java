package io.lexicat.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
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
      String text, String model, List<Passage.Fixed> fixed, List<Explorer.Edit> edits)
      throws IOException {
    List<Passage> sentences = read("text", text).documents().get(0).sentences();
    Passage last = sentences.get(sentences.size() - 1);
    var question =
        new Explorer.Question(
            new Passage(last.text(), last.begin(), last.breaks(), last.tokens(), 0, fixed),
            model,
            edits,
            null);
    return Json.MAPPER.readValue(
        SERVING.client().post("/page/explore", Json.MAPPER.writeValueAsString(question)).text(200),
        Explorer.View.class);
  }

  private static PageReader.Contents read(String name, String contents) throws IOException {
    return Json.MAPPER.readValue(
        SERVING.client().post("/page/read?name=" + name, contents).text(200),
        PageReader.Contents.class);
  }

  @Test
  void aFileIsReadByItsName() throws IOException {
    assertThat(read("a.html", "<!DOCTYPE html><h1>Goats</h1><p>They <i>sleep</i>.</p>").documents())
        .flatMap(PageReader.Text::sentences)
        .map(Passage::text)
        .containsExactly("Goats", "They sleep.");
    assertThat(read("a.csv", "id,text\nx,Kim left. Lee sang.\ny,Goats eat.\n").documents())
        .map(one -> one.name() + one.sentences().size())
        .containsExactly("x2", "y1");
    String xmi = SERVING.client().post("/parse?to=xmi&model=fast", "Kim left.").text(200);
    assertThat(read("a.xmi", xmi).documents())
        .flatMap(PageReader.Text::sentences)
        .map(Passage::text)
        .containsExactly("Kim left.");
    assertThat(
            SERVING
                .client()
                .post("/page/read", "Go on. ".repeat(PageReader.MOST_TOKENS / 2))
                .text(413))
        .contains("lexicat extract");
  }

  @Test
  void theTableHasTheCommandsRows() throws IOException {
    String text = "Nora Quist keeps goats. \"They eat much. I feed them,\" she said.";
    String question =
        Json.MAPPER.writeValueAsString(
            new PageTable.Question("fast", read("a.txt", text).documents()));
    PageTable.Table table =
        Json.MAPPER.readValue(
            SERVING.client().post("/page/table", question).text(200), PageTable.Table.class);
    assertThat(table.rows())
        .map(JsonNode::toString)
        .containsExactlyElementsOf(
            SERVING
                .client()
                .post("/extract?to=json&model=fast&name=a.txt", text)
                .text(200)
                .lines()
                .toList());
    assertThat(table.chains()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "fast", "classic"})
  void allPartsOfALaterSentenceHaveTheTextsOffsets(String model) throws IOException {
    String text = "😀 Lee sang. Kim fed the goats.";
    Explorer.View view = view(text, model, List.of(), List.of());
    assertThat(view.words())
        .map(word -> text.substring(word.begin(), word.end()))
        .containsExactly("Kim", "fed", "the", "goats", ".");
    assertThat(view.form().at("/0/begin").asInt()).isEqualTo(text.indexOf("fed"));
    assertThat(view.logic().parts()).contains(new Explorer.Logic("feed(e1)", 1, List.of()));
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
    assertThat(view("Kim sleeps.", "fast", List.of(), List.of()).clauses().get(0).notes())
        .singleElement()
        .asString()
        .startsWith("Its voice cannot change, because");
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "fast", "classic"})
  void aCategoryThatFitsNowhereGivesFragments(String model) throws IOException {
    Explorer.View view =
        view("Kim fed the goats.", model, List.of(new Passage.Fixed(3, "PP/PP")), List.of());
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
        "{}|lacks a sentence",
        "null|lacks an object",
        "{\"sentence\":{\"text\":\" \",\"tokens\":[]}}|no words",
        "{\"sentence\":{\"text\":\"a\",\"tokens\":[0,2]}}|outside its sentence",
        "{\"sentence\":{\"fixed\":[null]}}|fixed.0",
        "{\"sentence\":{\"text\":\"a\",\"tokens\":[0,1],\"fixed\":[{\"category\":\"(N\"}]}}|no category",
        "{\"sentence\":{\"text\":\"a\",\"tokens\":[0,1]},\"to\":\"xmi\"}|use /parse",
        "{\"text\"|JSON"
      })
  void aWrongQuestionIsNamed(String question, String cause) {
    assertThat(SERVING.client().post("/page/explore", question).text(400)).contains(cause);
  }
}
