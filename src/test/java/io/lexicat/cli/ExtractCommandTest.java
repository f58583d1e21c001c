package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractCommandTest {
  private static final String FARM =
      "The goats ate the red roses. The hens may eat the beans. The farmer gave up the goats. The crop depends on rain.";

  @TempDir Path folder;

  private static List<CSVRecord> table(String text, CSVFormat format) throws IOException {
    return CSVParser.parse(text, format.builder().setHeader().get()).getRecords();
  }

  private static List<String> predicates(String text, Object... options) throws IOException {
    Object[] command = Stream.concat(Stream.of("extract"), Stream.of(options)).toArray();
    return table(Run.of(text, command).success(), CSVFormat.RFC4180).stream()
        .map(row -> row.get("predicate") + row.get("sentence"))
        .toList();
  }

  @Test
  void jsonHasTheTextsOwnCharactersAndTheirOffsetsInTheFile() throws IOException {
    String page = "<p>It rained.</p><p>The <b>café’s</b> owner turned the offer down in May.</p>";

    List<String> lines =
        Run.of(page, "extract", "--from", "html", "--to", "json").success().lines().toList();

    JsonNode row = new ObjectMapper().readTree(lines.get(1));
    assertThat(row.get("sentence").asInt()).isEqualTo(2);
    assertThat(row.get("subject").asText()).isEqualTo("The café’s owner");
    assertThat(row.get("relation").asText()).isEqualTo("turned down");
    assertThat(row.get("arguments")).map(JsonNode::asText).containsExactly("the offer", "in May");
    assertThat(row.get("asserted").booleanValue()).isTrue();
    assertThat(row.at("/offsets/relation"))
        .map(piece -> page.substring(piece.get(0).asInt(), piece.get(1).asInt()))
        .containsExactly("turned", "down");
  }

  @ParameterizedTest
  @CsvSource({"csv,RFC4180", "tsv,TDF"})
  void aTableKeepsTextAsText(String to, CSVFormat.Predefined format) throws IOException {
    List<CSVRecord> rows =
        table(
            Run.of("=SUM wrote \"a note\", a\tshort\none.", "extract", "--to", to).success(),
            format.getFormat());

    assertThat(rows).isNotEmpty().allSatisfy(row -> assertThat(row.isConsistent()).isTrue());
    assertThat(rows.get(0).get("text")).isEqualTo("'=SUM wrote \"a note\", a short one.");
  }

  @Test
  void thePageMarksEachStatementAndRunsNothing() {
    Document page =
        Jsoup.parse(
            Run.of(
                    "The goat never ate the roses. Kim typed <script>alert(1)</script> twice.",
                    "extract",
                    "--to",
                    "html")
                .success());

    assertThat(page.select("script")).isEmpty();
    assertThat(page.select(".statement").get(0).select("mark, .flag").eachText())
        .containsExactly("negated", "The goat", "never", "ate", "the roses");
  }

  @Test
  void sentencesCountFromOneInEachDocumentAndARunResumes() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("a.txt"), "It rained. The goats slept.");
    Files.writeString(in.resolve("b.txt"), "The hens woke.");
    Path out = folder.resolve("all.tsv");

    Run.of("", "extract", in, "-o", out, "--resume").success();

    assertThat(table(Files.readString(out), CSVFormat.TDF))
        .map(row -> row.get("document").replaceFirst(".*/", "") + row.get("sentence"))
        .containsExactly("a.txt1", "a.txt2", "b.txt1");
    assertThat(Run.of("", "extract", in, "-o", out, "--resume").err()).contains("1 output kept");
    assertThat(Run.of("", "extract", in, "-o", out, "--resume", "--predicate", "wake").err())
        .contains("made again");
  }

  @Test
  void filtersChooseStatements() throws IOException {
    Path terms =
        Files.writeString(
            folder.resolve("terms.txt"),
            "GOAT\r\n\r\n\"red roses\"\r\nbe\r\n",
            StandardCharsets.UTF_16);

    assertThat(predicates(FARM, "--predicate", "eats,depend"))
        .containsExactly("eat1", "eat2", "depend on4");
    assertThat(predicates(FARM, "--predicate", "give up,depend upon")).containsExactly("give up3");
    assertThat(predicates(FARM, "--predicate", "eat", "--facts-only")).containsExactly("eat1");
    assertThat(predicates(FARM, "--terms", terms)).containsExactly("eat1", "give up3");
    assertThat(predicates(FARM, "--terms", terms, "--both-sides")).containsExactly("eat1");
  }

  @Test
  void theEntitiesOfXmiChooseStatements() throws IOException {
    String xmi = Run.of(FARM, "parse", "--to", "xmi").success();
    String marked =
        xmi.replace(
                "xmi:version=",
                "xmlns:ner=\"http:///de/tudarmstadt/ukp/dkpro/core/api/ner/type.ecore\" xmi:version=")
            .replaceFirst(
                "<cas:View sofa=\"(\\d+)\" members=\"",
                "<ner:Animal xmi:id=\"99999\" sofa=\"$1\" begin=\"33\" end=\"37\"/><cas:View sofa=\"$1\" members=\"99999 ");

    assertThat(predicates(marked, "--from", "xmi", "--entities", "NamedEntity"))
        .containsExactly("eat2");
  }

  @ParameterizedTest
  @CsvSource({"--min-confidence=2,from 0 to 1", "--both-sides,--terms", "--to=auto,csv"})
  void wrongUsageNamesTheRemedy(String option, String remedy) {
    assertThat(Run.of(FARM, "extract", option).failure(2)).contains(remedy);
  }

  @Test
  void aListWithoutTermsIsRefused() throws IOException {
    assertThat(
            Run.of(FARM, "extract", "--terms", Files.writeString(folder.resolve("none.txt"), "\n"))
                .failure(1))
        .contains("none.txt", "no term");
  }

  @Test
  void everyModelExtractsAndXmiGivesTheSameRowsAgain() throws IOException {
    String xmi = Run.of(FARM, "extract", "--to", "xmi").success();

    assertThat(predicates(xmi, "--from", "xmi"))
        .isEqualTo(predicates(FARM))
        .isEqualTo(predicates(FARM, "--model", "fast"))
        .hasSize(4);
    assertThat(predicates(FARM, "--model", "classic")).contains("eat1", "eat2");
  }

  @Test
  void precisionPairsTuplesOnceAndRecallTakesTheBestMatch() throws IOException {
    String sentence = "The goats ate the roses .\t";
    Path gold =
        Files.writeString(
            folder.resolve("gold.tsv"),
            sentence
                + "ate\tThe goats\troses\tC: we say\n"
                + sentence
                + "ate\tThe goats\tthe roses\tat dawn\n"
                + sentence
                + "are\troses\tedible\n");

    // Five words are found. The tuples share 4 of their 4, 5 of their 7, and none.
    assertThat(Run.of("", "eval", "extract", gold).success())
        .containsIgnoringWhitespaces("all 100.00 57.14 72.73 1");
  }
}
