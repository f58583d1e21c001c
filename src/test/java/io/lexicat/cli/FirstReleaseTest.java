package io.lexicat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.tag.policy.PolicyModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.factory.CasFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that the first release wrote: a small model of each kind with its output, and XMI files.
 */
class FirstReleaseTest {
  private static final Path FILES = Path.of("src/test/resources/release-1");

  private static final String TAGGED =
      "The|DT cook|NN saw|VBD the|DT saw|NN in|IN a|DT shed|NN .|.\n";

  @Test
  void itsModelsGiveTheParsesThatTheyGave() throws IOException {
    assertThat(
            Run.of(
                    "The cook saw a dog in the hat. The dog saw a stranger in the park.\n",
                    "parse",
                    "--pos-model",
                    FILES.resolve("pos.model"),
                    "--supertag-model",
                    FILES.resolve("supertagger.model"),
                    "--model",
                    FILES.resolve("parser.model"),
                    "--nbest",
                    2,
                    "--probabilities",
                    "--to",
                    "json")
                .success())
        .isEqualTo(Files.readString(FILES.resolve("parses.json")));
  }

  @Test
  void itsXmiKeepsItsParse() {
    assertThat(
            Run.of("", "parse", "--from", "xmi", FILES.resolve("parsed.xmi"), "--to", "json")
                .success())
        .contains(
            "\"word\":\"cook\"",
            "\"status\":\"full\"",
            "\"head\":2,\"category\":\"(S[dcl]\\\\NP)/NP\",\"slot\":2,\"argument\":4")
        .doesNotContain("confidence");
  }

  private static String tagged(Object... options) {
    return Run.of(
            TAGGED,
            Stream.concat(Stream.of("tag", "--from", "tagged"), Stream.of(options)).toArray())
        .success();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "window",
        "ltag",
        "trigram",
        "mixed-5",
        "two-pass-head",
        "vote",
        "crf",
        "crf-pseudo",
        "tbl"
      })
  void itsTaggersGiveTheTagsThatTheyGave(String name) {
    assertThat(FILES.resolve("taggers/" + name + ".json"))
        .hasContent(
            tagged(
                "--model",
                FILES.resolve("taggers/" + name + ".model"),
                "--beta",
                0.001,
                "--to",
                "json"));
  }

  @Test
  void itsPoliciesKeepTheirClassesUnderThePapersNames() {
    Path tagger = FILES.resolve("taggers/ltag.model");
    Path policies = FILES.resolve("policies.model");
    assertThat(FILES.resolve("confusions.tsv"))
        .hasContent(
            tagged(
                "--model",
                tagger,
                "--policies",
                policies,
                "--policy",
                "paper-confusion:10",
                "--to",
                "tsv"));
    assertThat(PolicyModel.load(policies.toString(), tagger.toString()).policies())
        .extracting(PolicyModel.Measured::name)
        .contains("paper-context", "paper-confusion:10")
        .doesNotContain("context", "confusion:10");
  }

  @Test
  void policiesLearntForItsShippedSupertaggerServeTodays() {
    Path policies = FILES.resolve("policies-of-en.model");
    assertThat(tagged("--model", "en", "--policies", policies, "--budget", 1.5, "--to", "tsv"))
        .contains("saw\t(S[dcl]\\NP)/NP");
    assertThat(
            Run.of("", "tag", "--model", "ltag", "--policies", policies, "--budget", 2).failure(1))
        .contains("learnt for another model");
  }

  @Test
  void itsRealizerSaysWhatItSaid() throws IOException {
    // The order of a sum decides a score's last digits.
    UnaryOperator<String> rounded = json -> json.replaceAll("(\\.\\d{9})\\d+", "$1");
    assertThat(
            rounded.apply(
                Run.of(
                        "",
                        "realize",
                        FILES.resolve("forms.xml"),
                        "--model",
                        FILES.resolve("realizer.model"),
                        "--hypertag-model",
                        FILES.resolve("hypertagger.model"),
                        "--nbest",
                        2,
                        "--to",
                        "json")
                    .success()))
        .isEqualTo(rounded.apply(Files.readString(FILES.resolve("realized.json"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"parsed", "ltag", "types", "realized"})
  void itsXmiOpensWholeUnderTodaysTypes(String name) throws Exception {
    Path file = FILES.resolve(name + ".xmi");
    CAS cas = CasFactory.createCas();
    try (InputStream in = Files.newInputStream(file)) {
      XmiCasDeserializer.deserialize(in, cas, /* aLenient= */ false);
    }
    var again = new ByteArrayOutputStream();
    XmiCasSerializer.serialize(cas, again);
    assertThat(elements(again.toString(UTF_8)))
        .isEqualTo(elements(Files.readString(file)))
        .anyMatch(element -> element.contains("Sentence") || element.contains("LfItem"));
  }

  private static List<String> elements(String xmi) {
    return Pattern.compile("<\\w+:(\\w+)")
        .matcher(xmi)
        .results()
        .map(found -> found.group(1))
        .sorted()
        .toList();
  }
}
