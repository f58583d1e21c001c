package io.lexicat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccurateCommandsTest {
  private static final String TEXT = "The ladder that the painter borrowed was returned.";

  @TempDir Path folder;

  private static String json(Object... options) {
    List<Object> args = new ArrayList<>(List.of("parse", "--to", "json"));
    args.addAll(List.of(options));
    return Run.of(TEXT, args.toArray()).success();
  }

  @Test
  void theNetworkIsTheDefaultAndGivesConfidences() throws IOException {
    assertThat(json()).isEqualTo(json("--model", "accurate"));
    JsonNode sentence = new ObjectMapper().readTree(json());
    assertThat(sentence.get("confidence").asDouble()).isBetween(0.5, 1.0);
    assertThat(sentence.get("dependencies").findValues("probability"))
        .hasSameSizeAs(sentence.get("dependencies"));
  }

  @Test
  void onlyNamingAModelChangesTheModel() {
    String classic = json("--model", "classic");
    assertThat(classic).isNotEqualTo(json());
    assertThat(List.of(json("--model", "parser"), json("--pos-model", "pos")))
        .containsOnly(classic);
    assertThat(json("--no-repair")).isEqualTo(json());
    assertThat(Run.of(TEXT, "parse", "--unsure-below", 0.9).failure(1)).contains("the model fast");
    assertThat(Run.of(TEXT, "parse", "--model", "accurate", "--pos-model", "pos").failure(2))
        .contains("tags for itself");
  }

  @Test
  void tagGivesTheCategoriesOfTheBestDerivation() {
    assertThat(Run.of(TEXT, "tag").success())
        .isEqualTo(Run.of(TEXT, "parse", "--to", "stagged").success());
  }

  @Test
  void theOtherHeadsAreTaggersByName() {
    assertThat(Run.of("Goats eat hay.", "tag", "--model", "accurate-ltag", "--to", "tsv").success())
        .contains("eat\tS(NP!,VP(V@,NP!))");
    assertThat(Run.of("Goats eat hay.", "tag", "--model", "accurate-erg", "--to", "tsv").success())
        .contains("eat\tv_np");
  }

  @Test
  void thePipelineGivesWhatParseGives() {
    assertThat(Run.of(TEXT, "run", "EnglishAnalyzer", "--to", "json").success()).isEqualTo(json());
  }

  @Test
  void aDamagedNetworkIsRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of("models/accurate.model"));
    bytes[bytes.length / 2] ^= 1;
    Path damaged = Files.write(folder.resolve("my.model"), bytes);
    assertThat(Run.of(TEXT, "parse", "--model", damaged).failure(1))
        .contains("my.model", "damaged");
  }

  @Test
  void withoutItsNativeLibraryTheDefaultIsClassicAndTheNameIsRefused() throws Exception {
    Run unnamed = withoutRuntime("parse", "--to", "json");
    assertThat(unnamed.success()).isEqualTo(json("--model", "classic"));
    assertThat(unnamed.err()).contains("ONNX Runtime cannot start", "classic model is used");
    assertThat(withoutRuntime("parse", "--model", "accurate").failure(1))
        .contains("ONNX Runtime cannot start", "java.io.tmpdir");
  }

  private Run withoutRuntime(String... args) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Donnxruntime.native.path=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    Path err = folder.resolve("err");
    var builder = new ProcessBuilder(command);
    // A JVM announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process =
        builder
            .redirectInput(Files.writeString(folder.resolve("in"), TEXT).toFile())
            .redirectError(err.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  @Test
  void examplesForTrainingHaveALineForEachSentence() throws IOException {
    Path trees =
        Files.writeString(
            folder.resolve("trees"),
            "( (S (NP-SBJ (NNS Goats)) (VP (VBP eat) (NP (NN hay))) (. .)) )");
    Path examples = folder.resolve("examples");
    Run.of("", "train", "examples", trees, "-o", examples).success();

    JsonNode example = new ObjectMapper().readTree(Files.readString(examples));
    assertThat(example.get("attachments")).hasToString("[1,-1,1,3]");
    assertThat(example.at("/tags/ccg/1").asText()).isEqualTo("(S[dcl]\\NP)/NP");

    Files.writeString(trees, "1\tGoats\tgoat\tNOUN\tNNS\t_\t_\t_\t_\t_\n");
    assertThat(Run.of("", "train", "examples", "--kind", "ud", trees, "-o", examples).failure(1))
        .contains("trees:1:", "HEAD");
  }
}
