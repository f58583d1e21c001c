package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeaningCommandsTest {
  @TempDir Path folder;

  @Test
  void rewordGivesALineForEachSentenceAndWarnsOfARefusal() {
    Run run =
        Run.of(
            "The clerk lost the report. The clerk slept. She hurt herself.",
            "reword",
            "--model",
            "fast",
            "--set",
            "voice=passive",
            "--set",
            "tense=fut");
    assertThat(run.success()).isEqualTo("The report will be lost by the clerk.\n\n\n");
    assertThat(run.err())
        .contains(
            "sentence 2 is not reworded, because the verb has no object",
            "sentence 3 is not reworded, because the object is a reflexive");
  }

  @ParameterizedTest
  @CsvSource({
    "past,NAME=VALUE",
    "time=past,there is no feature time",
    "tense=later,tense cannot be later"
  })
  void aWrongFeatureIsWrongUsage(String feature, String message) {
    Run run = Run.of("It rains.", "reword", "--set", feature);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"Pax6,1", "Pax6*,3", "*-null,1", "P*6,1", "pax*null mice,1", "Pax7*,0"})
  void aStarInATermStandsForAnyPartOfAToken(String term, int rows) throws IOException {
    Path terms = Files.writeString(folder.resolve("terms.txt"), term);
    String text = "Pax6 binds DNA. Pax6-null mice lack eyes. Pax6a rescues the lens.";
    assertThat(
            Run.of(text, "extract", "--model", "fast", "--to", "json", "--terms", terms)
                .success()
                .lines())
        .hasSize(rows);
  }

  @Test
  void enhancedLabelsHaveTheirMarkersAndAVerbAgreesWithItsSubject() {
    String tree =
        Run.of(
                "We sang and danced in the barn because it rained.",
                "parse",
                "--model",
                "fast",
                "--to",
                "ud")
            .success();
    assertThat(tree)
        .contains(":conj:and\t", ":obl:in\t", ":advcl:because\t")
        .containsPattern("danced\t.*Number=Plur\\|Person=1");
  }

  @Test
  void aVerbHasOnePredicateWithAllItsArguments() {
    String xmi =
        Run.of("Ida and Tom bought figs and plums.", "extract", "--model", "fast", "--to", "xmi")
            .success();
    assertThat(Pattern.compile(":Statement ").matcher(xmi).results()).hasSize(4);
    assertThat(Pattern.compile(":SemPred ").matcher(xmi).results()).hasSize(1);
    assertThat(Pattern.compile(":SemArgLink ").matcher(xmi).results()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "fast", "classic"})
  void aRowIsTheSameFromTextAndFromParsedXmi(String model) throws IOException {
    Path text =
        Files.writeString(
            folder.resolve("a.txt"),
            "The miller denied selling the mill quietly in May. It was bought by a bank.");
    Path xmi = folder.resolve("a.xmi");
    Run.of("", "parse", text, "--model", model, "--to", "xmi", "-o", xmi).success();
    assertThat(Run.of("", "extract", xmi, "--model", model).success().replace("a.xmi", "a.txt"))
        .isEqualTo(Run.of("", "extract", text, "--model", model).success());
  }

  @Test
  void factsAreScoredAgainstRatings() throws IOException {
    Path gold =
        Files.writeString(
            folder.resolve("rated.jsonl"),
            """
            {"text": "Kim left .", "events": [{"token": 1, "happened": 3}]}
            {"text": "Lee sang .", "events": [{"token": 1, "happened": -1}]}
            {"text": "Lee may sing .", "events": [{"token": 2, "happened": 2.5}]}
            """);
    assertThat(Run.of("", "eval", "facts", gold, "--model", "fast").success())
        .contains("precision  50.00 of 2 facts", "recall     50.00 of 2 events");
    Files.writeString(
        gold, "{\"text\": \"Kim left .\", \"events\": [{\"token\": 7, \"happened\": 3}]}");
    assertThat(Run.of("", "eval", "facts", gold).err())
        .contains("rated.jsonl:1", "no rated sentence");
  }

  @Test
  void timesAndPlacesAreScoredAgainstFunctionTags() throws IOException {
    Path gold =
        Files.writeString(
            folder.resolve("trees.mrg"),
            "(S (NP-SBJ (NNP Kim)) (VP (VBD left) (PP-TMP (IN on) (NP (NNP Monday)))) (. .))\n(S (NP-SBJ (NNP Kim)) (VP (VBD bought) (NP-TMP (NNS figs))) (. .))");
    assertThat(Run.of("", "eval", "roles", gold, "--model", "fast").success())
        .containsPattern("time +100.00 +50.00 +66.67");
  }
}
