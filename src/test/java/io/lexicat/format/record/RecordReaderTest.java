package io.lexicat.format.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.Limits;
import io.lexicat.format.io.TextStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordReaderTest {
  private static final List<String> CLEAN = List.of("a=Hens lay, and \"sit\".", "b=Cocks crow.");

  private static List<String> all(RecordReader reader) {
    return Stream.generate(reader::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .map(
            one ->
                one.fault()
                    .map(Throwable::getMessage)
                    .orElse(one.id().orElse("") + "=" + one.text()))
        .toList();
  }

  private static List<String> table(String text) {
    return all(RecordReader.ofTable(TextStream.of("t", text), TextFields.USUAL));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,text\na,\"Hens lay, and \"\"sit\"\".\"\nb,Cocks crow.\n",
        "Text;ID\r\n\"Hens lay, and \"\"sit\"\".\";a\r\n;\r\n\r\nCocks crow.;b",
        "Farm notes,,\n\n\"id\", \"text\",\n\"a\", \"Hens lay, and \"\"sit\"\".\",\n\"b\", \"Cocks crow.\",\n",
        "sep=;\nid;text\na;\"Hens lay, and \"\"sit\"\".\"\nid;text\nb;Cocks crow.\n",
        "id\ttext\na\tHens lay, and \"sit\".\nb\tCocks crow.\n",
        "id\ttext\ra\t\"Hens lay, and \"\"sit\"\".\"\rb\tCocks crow.\r",
        "\"Name, given\",id,\"Seen\n(day)\",text\nx,a,1,\"Hens lay, and \"\"sit\"\".\"\ny,b,2,Cocks crow.\n",
        "id|text\na|\"Hens lay, and \"\"sit\"\".\"\nb|Cocks crow.\n"
      })
  void aTableAsPeopleSaveItGivesTheCleanOnesDocuments(String text) {
    assertThat(table(text)).isEqualTo(CLEAN);
  }

  @Test
  void aQuoteBetweenTabsJoinsLinesOnlyIfTheyAreNoRows() {
    assertThat(table("id\ttext\na\t\"Hens lay.\nb\tCocks crow.\"\n"))
        .containsExactly("a=\"Hens lay.", "b=Cocks crow.\"");
    assertThat(table("id\ttext\na\t\"Hens lay.\nCocks crow.\"\n"))
        .containsExactly("a=Hens lay.\nCocks crow.");
  }

  @Test
  void theOnlyColumnMayHoldCommas() {
    assertThat(table("text\nHens lay, and sit.\n")).containsExactly("=Hens lay, and sit.");
  }

  @Test
  void aRowOfTheWrongWidthFailsAlone() {
    assertThat(table("id,text\na,Hens lay, and sit.\nb,Cocks crow.\n"))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("t:2: this row has 3 cells and the header has 2"),
            second -> assertThat(second).isEqualTo(CLEAN.get(1)));
  }

  @Test
  void textAfterAQuoteCostsOnlyItsRow() {
    assertThat(table("id,text\na,\"Hens\" lay.\nb,x\nc,\"y\r\nz\"\n"))
        .hasSize(3)
        .endsWith("b=x", "c=y\r\nz")
        .first()
        .asString()
        .startsWith("t:2: a quote");
  }

  @Test
  void aQuoteThatIsNotClosedNamesTheLinesThatItTook() {
    assertThat(table("id,text\na,\"Hens lay.\nb,x\nc,\"yes\"\nd,z\n"))
        .hasSize(2)
        .endsWith("d=z")
        .first()
        .asString()
        .startsWith("t:2: a quote")
        .contains("up to 4");
    assertThat(table("id,text\na,x\nb,\"y\nc,z\n"))
        .hasSize(2)
        .startsWith("a=x")
        .last()
        .asString()
        .startsWith("t:3: a quote");
  }

  @Test
  void whatALibraryWritesIsReadBack() throws IOException {
    var random = new Random(1);
    List<String> pieces = List.of("a", "b c", ",", ";", "\t", "\"", "\n", "\r\n", "|");
    for (int round = 0; round < 300; round++) {
      var out = new StringBuilder();
      List<String> wanted = new ArrayList<>();
      var format = CSVFormat.RFC4180.builder().setDelimiter(",;\t|".charAt(round % 4)).get();
      format.printRecord(out, "note, short", "id", "text");
      for (int row = 0; row < 4; row++) {
        String text =
            random
                .ints(4, 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining("", "x", "y"));
        format.printRecord(out, "n", "r" + row, text);
        wanted.add("r" + row + "=" + text);
      }
      assertThat(table(out.toString())).as("%s", out).isEqualTo(wanted);
    }
  }

  @Test
  void aRowWithTheWordTextInACellIsNoHeader() {
    assertThatThrownBy(() -> table("id,kind,body\n1,link,Hens lay.\n2,text,Cocks crow.\n"))
        .hasMessageContaining("'id', 'kind', 'body'");
  }

  @Test
  void aMissingFieldIsNamedWithThoseThatAreThere() {
    var mistyped = TextFields.of(null, "key", List.of());
    String json = "{\"ref\": 1, \"text\": \"Hens lay.\"}\n";
    assertThatThrownBy(() -> table("ref,body\n1,Hens lay.\n"))
        .hasMessageContainingAll("'ref', 'body'", "--text-field");
    assertThatThrownBy(() -> RecordReader.ofTable(TextStream.of("t", "ref,text\n"), mistyped))
        .hasMessageContainingAll("\"key\"", "'ref', 'text'", "--id-field");
    assertThatThrownBy(() -> RecordReader.ofJsonLines(TextStream.of("t", json), mistyped))
        .hasMessageContainingAll("\"key\"", "'ref', 'text'", "--id-field");
    assertThat(
            all(
                RecordReader.ofJsonLines(
                    TextStream.of("t", json + json.replace("ref", "key")), mistyped)))
        .containsExactly("=Hens lay.", "1=Hens lay.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[%s,\n%s]", "%s\n%s\n", "[%s]\n[%s,]"})
  void objectsComeInAnArrayOrOneAfterAnother(String shape) {
    String json =
        shape.formatted(
            "{\"id\": \"a\", \"more\": {\"text\": [1]},\n \"text\": \"Hens lay, and \\\"sit\\\".\"}",
            "{\"Text\": \"Cocks crow.\", \"score\": NaN, \"ID\": \"b\"}");
    assertThat(all(RecordReader.ofJson(TextStream.of("t", json), TextFields.USUAL)))
        .isEqualTo(CLEAN);
  }

  @Test
  void aLineOverTheLimitCostsOnlyItself() {
    String lines =
        "{\"text\": \"" + "a".repeat(Limits.RECORD_CHARACTERS) + "\"}\r\n{\"text\": \"Hens lay.\"}";
    assertThat(all(RecordReader.ofJsonLines(TextStream.of("t", lines), TextFields.USUAL)))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("t:1: this line is over the limit"),
            second -> assertThat(second).isEqualTo("=Hens lay."));
  }
}
