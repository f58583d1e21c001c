package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  private static final String TEXT = "I saw the man with the telescope.";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "EnglishParser,CcgParse",
    "EnglishLogicalForms,LfItem",
    "EnglishLtag,NC",
    "EnglishHpsg,Supertags",
    "EnglishMultitagger,Supertags"
  })
  void aPipelineRunsFromItsFile(String name, String type) {
    assertThat(Run.of(TEXT, "run", "pipelines/" + name + ".xml").success())
        .contains(":" + type + " ");
  }

  @Test
  void thePipelineParsesAsTheCommandDoes() {
    assertThat(Run.of(TEXT, "run", "EnglishParser", "--to", "auto", "-P", "nbest=3").success())
        .isEqualTo(
            Run.of(TEXT, "parse", "--model", "classic", "--to", "auto", "--nbest", 3).success());
  }

  @ParameterizedTest
  @ValueSource(strings = {"maxSentenceLength=3", "parser/maxSentenceLength=3"})
  void aComponentsParameterCanBeSet(String assignment) {
    assertThat(Run.of(TEXT, "run", "EnglishParser", "--to", "auto", "-P", assignment).success())
        .startsWith("ID=1 SKIPPED");
  }

  @Test
  void aComponentsParameterBeatsThePipelines() {
    assertThat(
            Run.of(TEXT, "run", "EnglishHpsg", "--to", "tsv", "-P", "supertagger/modelVariant=jacy")
                .success())
        .contains("-lex");
  }

  @Test
  void eachDescriptorRunsOnWhatThoseBeforeItMade() throws IOException {
    Path last = Files.writeString(folder.resolve("a.txt"), TEXT);
    for (String stage :
        List.of(
            "Segmenter",
            "PosTagger",
            "Lemmatizer",
            "Supertagger",
            "Multitagger",
            "Parser",
            "LfComposer",
            "Hypertagger",
            "Realizer")) {
      Path next = folder.resolve(stage + ".xmi");
      Run.of(
              "",
              "run",
              "desc/Lexicat" + stage + ".xml",
              last,
              "--from",
              stage.equals("Segmenter") ? "text" : "xmi",
              "-o",
              next)
          .success();
      last = next;
    }
    assertThat(last).content().containsPattern("Realization [^>]*telescope");
    Run.of(
            "",
            "run",
            "LexicatXmiWriter",
            last,
            "--from",
            "xmi",
            "-P",
            "targetLocation=" + folder.resolve("more"))
        .success();
    assertThat(folder.resolve("more/a.txt.xmi")).isNotEmptyFile();
  }

  @Test
  void theRealizersPipelineReadsForms() {
    assertThat(
            Run.of(
                    Run.of("Kim left.", "parse", "--to", "lf").success(),
                    "run",
                    "EnglishRealizer",
                    "--to",
                    "text")
                .success())
        .isEqualTo("Kim left.\n");
  }

  @Test
  void whatCannotRunIsRefusedWithTheReason() throws IOException {
    assertThat(Run.of("", "run", "Nothing").failure(1)).contains("no such descriptor");
    assertThat(Run.of("", "run", "LexicatLfReader").failure(1)).contains("no analysis engine");
    assertThat(Run.of("", "run", "LexicatTypeProposer").failure(1)).contains("lexiconLocations");
    assertThat(Run.of("", "run", "EnglishParser", "-P", "nbest=many").failure(2))
        .contains("Integer");
    Path foreign =
        Files.writeString(
            folder.resolve("a.xml"),
            Files.readString(Path.of("desc/LexicatChunker.xml"))
                .replace("io.lexicat.uima.", "elsewhere."));
    assertThat(Run.of("", "run", foreign).failure(1))
        .contains("elsewhere.LexicatChunker", "LEXICAT_CLASSPATH");
  }
}
