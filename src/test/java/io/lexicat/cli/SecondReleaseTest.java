package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that release 573c9ff wrote: networks, classic models of version 2, XMI and forms. */
class SecondReleaseTest {
  private static final Path FILES = Path.of("src/test/resources/release-2");
  private static final Path EARLIER = Path.of("src/test/resources/release-1");
  private static final String TEXT =
      "The cook found the old key. The baker has lost a saw in the barn.";

  @ParameterizedTest
  @ValueSource(strings = {"network", "student"})
  void itsNetworksGiveTheParsesThatTheyGave(String name) {
    assertThat(FILES.resolve(name + ".auto"))
        .hasContent(
            Run.of(TEXT, "parse", "--model", FILES.resolve(name + ".model"), "--to", "auto")
                .success());
  }

  @Test
  void aNetworkWithoutHeadsForRolesGetsTheClassifiers() {
    assertThat(
            Run.of(
                    "The goats slept in the barn.",
                    "parse",
                    "--model",
                    FILES.resolve("network.model"),
                    "--roles",
                    "--to",
                    "json")
                .success())
        .contains("\"functions\":[{\"tag\":\"LOC\",\"head\":3");
  }

  @Test
  void itsParserKeepsItsLevels() {
    assertThat(FILES.resolve("parser.auto"))
        .hasContent(
            Run.of(
                    TEXT,
                    "parse",
                    "--model",
                    FILES.resolve("parser.model"),
                    "--supertag-model",
                    EARLIER.resolve("supertagger.model"),
                    "--pos-model",
                    EARLIER.resolve("pos.model"),
                    "--to",
                    "auto")
                .success());
  }

  @Test
  void itsXmiKeepsItsStatementsAndItsUniversalDependencies() {
    Path xmi = FILES.resolve("statements.xmi");
    assertThat(Run.of("", "run", "LexicatSegmenter", xmi, "--to", "ud").success())
        .containsPattern("\tgoats\tgoat\tNOUN\tNNS\tNumber=Plur\t9\tnsubj:pass\t");
    assertThat(Run.of("", "run", "LexicatSegmenter", xmi).success())
        .containsPattern(":Statement [^>]*predicate=\"feed\"[^>]*negated=\"true\"");
    assertThat(Run.of("", "extract", xmi, "--model", "fast").success())
        .contains(",feed,the goats,true,false,claim,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"forms.xml", "forms.jsonl"})
  void itsFormsSayWhatTheySaid(String name) {
    assertThat(Run.of("", "realize", FILES.resolve(name)).success())
        .isEqualTo("Yesterday, the old goats weren't fed by Kim.\n");
  }

  @Test
  void itsRealizerStillRealizes() {
    assertThat(
            Run.of(
                    "",
                    "realize",
                    FILES.resolve("forms.xml"),
                    "--model",
                    FILES.resolve("realizer.model"))
                .success())
        .contains("old goats", "by Kim");
  }
}
