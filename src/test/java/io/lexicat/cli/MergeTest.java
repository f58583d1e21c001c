package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.format.io.TextInput;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** References and merged statements, as the commands give them. */
class MergeTest {
  @TempDir Path folder;

  private Path corpus() throws IOException {
    Path in = Files.createDirectories(folder.resolve("in"));
    Files.writeString(
        in.resolve("a.txt"),
        "The growth factor (GF) is small. GF activates Pax3. Pax3 positively regulates Six1. Hens eat <grain> daily. Hens eat corn.");
    Files.writeString(
        in.resolve("b.txt"),
        "A growth factor activates Pax3. Pax3 negatively regulates Six1. The hens do not eat corn.");
    return in;
  }

  private static String extract(Object... args) {
    return Run.of(
            "", Stream.concat(Stream.of("extract", "--model=fast"), Stream.of(args)).toArray())
        .success();
  }

  @Test
  void equalStatementsMergeAndOppositesStayApart() throws IOException {
    assertThat(
            extract(corpus(), "--merge")
                .lines()
                .map(line -> line.replaceFirst("(\\d,\\d),.*", "$1")))
        .startsWith(
            "agent_name,predicate,patient_name,manner,negated,asserted,conflict,count,documents,evidence",
            "growth factor,activate,Pax3,,false,true,false,2,2")
        .contains(
            "Pax3,regulate,Six1,positively,false,true,false,1,1",
            "Pax3,regulate,Six1,negatively,false,true,false,1,1",
            "Hens,eat,corn,,false,true,true,1,1",
            "hens,eat,corn,,true,true,true,1,1");
  }

  @Test
  void everyWayOfRunningGivesTheSameTable() throws IOException {
    String printed = extract(corpus(), "--merge", "--to=json", "--threads=1");
    Path file = folder.resolve("out.json.gz");
    for (int time = 0; time < 2; time++) {
      extract(corpus(), "--merge", "--resume", "--threads=3", "-o", file);
      assertThat(TextInput.read(file).text()).isEqualTo(printed);
    }
    assertThat(printed)
        .contains("\"count\":2,\"documents\":2,\"evidence\":[{", "\"text\":\"GF activates Pax3.\"");
  }

  @Test
  void theGraphHasEachNodeOnceAndEveryEdgesEnds() throws Exception {
    var graph =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(extract(corpus(), "--to=graphml"))));
    BiFunction<String, String, List<String>> values =
        (element, attribute) ->
            IntStream.range(0, graph.getElementsByTagName(element).getLength())
                .mapToObj(
                    i ->
                        graph
                            .getElementsByTagName(element)
                            .item(i)
                            .getAttributes()
                            .getNamedItem(attribute)
                            .getNodeValue())
                .toList();
    assertThat(values.apply("node", "id"))
        .doesNotHaveDuplicates()
        .contains("hens", "Pax3")
        .doesNotContain("Hens")
        .containsAll(values.apply("edge", "source"))
        .containsAll(values.apply("edge", "target"));
  }

  @Test
  void thePageKeepsTextAsText() throws IOException {
    assertThat(extract(corpus(), "--merge", "--to=html"))
        .contains("<svg", "in conflict", "&lt;grain&gt;")
        .doesNotContain("<grain>");
  }

  @Test
  void termsMatchNames() throws IOException {
    Path terms = Files.writeString(folder.resolve("terms.txt"), "growth factor\n");
    assertThat(extract(corpus(), "--terms", terms, "--predicate=activate"))
        .contains("GF activates Pax3.");
  }

  @Test
  void aQuotationReachesAcrossTheBatchesOfALongDocument() throws IOException {
    Path text =
        Files.writeString(
            folder.resolve("long.txt"),
            ("The vet said: \"" + "Foxes killed a lamb. ".repeat(7) + "We must act.\"\n\n")
                .repeat(40));
    assertThat(extract(text, "--facts-only")).doesNotContain(",kill,").contains(",say,");
  }

  @Test
  void referencesAreALineForEachDocument() {
    String records =
        "{\"id\": \"a\", \"text\": \"Nora Quist left. \\\"Go home,\\\" she said.\"}\n{\"id\": \"b\", \"text\": \"\"}\n";
    assertThat(
            Run.of(records, "parse", "--model=fast", "--from=jsonl", "--to=references")
                .success()
                .lines())
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .startsWith(
                        "{\"document\":\"a\",\"chains\":[[[0,10],[28,31]]],\"abbreviations\":[],\"quotations\":[{\"span\":[17,27],\"speaker\":0}]"),
            second -> assertThat(second).startsWith("{\"document\":\"b\",\"chains\":[]"));
  }

  @Test
  void evalScoresEachLayerThatTheGoldHas() throws IOException {
    Path gold =
        Files.writeString(
            folder.resolve("gold.jsonl"),
            "{\"text\": \"😀 Nora Quist owns a hen house (HH). She likes goats.\", \"chains\": [[[2, 12], [36, 39]]], \"abbreviations\": [[\"HH\", \"Hen House\"], [\"X\", \"y\"]]}\n");
    assertThat(
            Run.of("", "eval", "references", "--model=fast", gold).success().replaceAll(" +", " "))
        .contains("pronouns 100.00 100.00 100.00 1", "abbreviations 100.00 50.00 66.67 2");
    assertThat(
            Run.of("", "eval", "references", Files.writeString(gold, "{\"text\": 1}")).failure(1))
        .contains("gold.jsonl:1");
  }
}
