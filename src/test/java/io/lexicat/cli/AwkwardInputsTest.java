package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "lexicat.shared", matches = ".+")
class AwkwardInputsTest {
  private final Path inputs = Path.of(System.getProperty("lexicat.shared"), "inputs");

  private String lines(String format) {
    return Run.of(
            "", "parse", inputs.resolve("awkward-lines.txt"), "--from", "lines", "--to", format)
        .success();
  }

  @Test
  void everyLineComesOutWithAllItsWords() throws IOException {
    List<String> sentences = lines("json").lines().toList();
    assertThat(sentences).hasSize(17);
    for (String line : sentences) {
      JsonNode sentence = new ObjectMapper().readTree(line);
      assertThat(String.join("", sentence.get("tokens").findValuesAsText("word")))
          .isEqualTo(sentence.get("text").asText().replaceAll("[\\s\\p{Z}]", ""));
    }
    assertThat(lines("stagged")).hasLineCount(17);
    assertThat(lines("tsv").lines().filter(String::isEmpty)).hasSize(17);
    assertThat(lines("deps").lines().filter(String::isEmpty)).hasSize(17);
  }

  @Test
  void theGrammaticalLinesGetFullParses() {
    assertThat(lines("auto").lines())
        .hasSize(34)
        .contains("ID=1", "ID=4", "ID=5", "ID=6", "ID=10", "ID=12", "ID=17");
  }

  @Test
  void sharedAndExtractedObjectsAreRecovered() {
    List<String> sentences = List.of(lines("deps").split("(?m)^\n", -1));
    assertThat(ConstructionsTest.dependencies(sentences.get(5)))
        .contains(
            "bought 2 shares",
            "bought 2 bonds",
            "bought 2 rest",
            "sold 2 shares",
            "sold 2 bonds",
            "sold 2 rest");
    assertThat(ConstructionsTest.dependencies(sentences.get(16))).contains("lost 2 report");
  }

  @Test
  void aLongSentenceStaysOneSentence() {
    assertThat(Run.of("", "parse", inputs.resolve("long-sentence.txt"), "--to", "tsv").success())
        .hasLineCount(165);
  }
}
