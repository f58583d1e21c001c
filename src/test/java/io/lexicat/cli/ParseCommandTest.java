package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParseCommandTest {
  private static final String STAGGED = "The|DT|NP[nb]/N dog|NN|N barked|VBD|S[dcl]\\NP .|.|.\n";

  @TempDir Path folder;

  @Test
  void rawTextIsDrawnAsATree() {
    Run run = Run.of("The dog barked.", "parse");
    assertThat(run.success()).contains("barked", "S[dcl]\\NP", "NP[nb]/N");
    assertThat(run.err())
        .isEqualToIgnoringNewLines("1 document, 1 sentence, 0 partial, 0 failures");
  }

  @Test
  void objectRelativeRecoversTheExtractedObject() {
    assertThat(
            Run.of("The report that the auditor wrote has vanished.", "parse", "--to", "deps")
                .success())
        .contains("wrote_6 (S[dcl]\\NP)/NP 2 report_2\n", "vanished_8 S[pt]\\NP 1 report_2\n");
  }

  @ParameterizedTest
  @CsvSource({
    "text, The dog barked.",
    "lines, The dog barked.",
    "tokens, The dog barked .",
    "tagged, The|DT dog|NN barked|VBD .|.",
    "stagged, The|DT|NP[nb]/N dog|NN|N barked|VBD|S[dcl]\\NP .|.|.",
    "tsv, 'The\tNP[nb]/N\ndog\tN\nbarked\tN\tS[dcl]\\NP\n.\t.\n'",
    "conllu, '1\tThe\t_\t_\tDT\t_\t_\t_\t_\t_\n2\tdog\t_\t_\tNOUN\t_\t_\t_\t_\t_\n"
        + "3\tbarked\t_\t_\t_\t_\t_\t_\t_\t_\n4\t.\t_\t_\t.\t_\t_\t_\t_\t_\n'"
  })
  void everyInputFormatGivesTheSameParse(String format, String input) {
    assertThat(Run.of(input, "parse", "--from", format, "--to", "stagged").success())
        .isEqualTo(STAGGED);
  }

  @Test
  void givenCategoriesAreNotSecondGuessed() {
    assertThat(
            Run.of("of|IN|PP/NP to|TO|PP/NP", "parse", "--from", "stagged", "--to", "auto")
                .success())
        .startsWith("ID=1 PARTIAL\n")
        .contains("(<L PP/NP IN IN of PP/NP>) (<L PP/NP TO TO to PP/NP>)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "auto", "deps", "stagged", "tsv", "json"})
  void blankInputGivesNoOutput(String format) {
    assertThat(Run.of("", "parse", "--to", format, "-q")).isEqualTo(new Run(0, "", ""));
    assertThat(Run.of(" \n\n", "parse", "--to", format, "-q")).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void aLongTextKeepsItsOrderAndOffsetsOnAnyNumberOfThreads() throws IOException {
    String text =
        IntStream.rangeClosed(1, 260)
            .mapToObj(n -> "The clerk counted " + n + " sheep.")
            .collect(Collectors.joining(" "));
    String json = Run.of(text, "parse", "--to", "json", "--threads", "4").success();
    assertThat(Run.of(text, "parse", "--to", "json", "--threads", "1").success()).isEqualTo(json);
    assertThat(json).hasLineCount(260);
    int number = 0;
    for (String line : json.lines().toList()) {
      JsonNode sentence = new ObjectMapper().readTree(line);
      assertThat(sentence.get("number").asInt()).isEqualTo(++number);
      assertThat(text.substring(sentence.get("begin").asInt(), sentence.get("end").asInt()))
          .isEqualTo("The clerk counted " + number + " sheep.");
    }
  }

  @Test
  void eachFileOfAFolderGetsItsOwnOutputNumberedFromOne() throws IOException {
    Path in = Files.createDirectory(folder.resolve("my texts"));
    Files.writeString(in.resolve("a.txt"), "Dogs bark. Cats sleep.");
    Files.writeString(in.resolve("b.txt"), "");
    Files.writeString(in.resolve("c.txt"), "Birds sing.");
    Path out = folder.resolve("out");
    assertThat(Run.of("", "parse", in, "--to", "auto", "-o", out).success()).isEmpty();
    assertThat(out.resolve("a.txt.auto")).content().contains("ID=2", "Cats");
    assertThat(out.resolve("b.txt.auto")).isEmptyFile();
    assertThat(out.resolve("c.txt.auto")).content().startsWith("ID=1\n").contains("Birds");
  }

  @Test
  void documentsAroundABadOneAreWritten() throws IOException {
    Path good = Files.writeString(folder.resolve("a"), STAGGED);
    Path bad = Files.writeString(folder.resolve("b"), STAGGED + "no tags\n");
    Run run = Run.of("", "parse", good, bad, good, "-q", "--from", "stagged", "--to", "stagged");
    assertThat(run.failure(1)).startsWith(bad + ":2: ");
    assertThat(run.out()).isEqualTo(STAGGED + STAGGED);
  }

  @Test
  void aFileThatCannotBeReadOrWrittenIsNamed() throws IOException {
    Path missing = folder.resolve("none.txt");
    assertThat(Run.of("", "parse", missing).failure(1)).startsWith(missing + ": no such file");
    Path blocked = Files.createFile(folder.resolve("file")).resolve("out.auto");
    assertThat(Run.of("Hello", "parse", "-o", blocked).failure(1))
        .startsWith(blocked + ": cannot write");
  }

  @Test
  void aModelOfTheWrongKindIsRefused() {
    assertThat(Run.of("Hello", "parse", "--supertag-model", "pos").failure(1))
        .contains("give a model of ccg tags");
  }

  @Test
  void unlikelySupertagsAreLeftOutUnlessAParseChoseThem() {
    Function<Integer, String> kept =
        beta ->
            Run.of("Time flies like an arrow.", "parse", "--to", "tsv", "--keep-beta", beta)
                .success();
    assertThat(kept.apply(1).lines())
        .allSatisfy(line -> assertThat(line.split("\t", -1)).hasSizeLessThanOrEqualTo(3));
    assertThat(kept.apply(0).lines())
        .anySatisfy(line -> assertThat(line.split("\t", -1)).hasSizeGreaterThan(9));
    assertThat(kept.apply(1).replaceAll("(?m)^(\\S+\t\\S+).*", "$1"))
        .isEqualTo(kept.apply(0).replaceAll("(?m)^(\\S+\t\\S+).*", "$1"));
  }
}
