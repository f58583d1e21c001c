package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import io.lexicat.format.io.Folders;
import io.lexicat.type.SourceSpan;
import io.lexicat.uima.DkproXmi;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents as they come, and outputs that lose nothing of them. */
class DocumentsTest {
  private static final String CONLLU =
      """
      # newdoc id = d1
      # sent_id = d1-s9
      # text = Hens don't fly.
      # gloss = kept
      1\tHens\then\tNOUN\tNNS\tNumber=Plur\t4\tnsubj\t_\tSeen=Yes
      2-3\tdon't\t_\t_\t_\t_\t_\t_\t_\t_
      2\tdo\tdo\tAUX\t_\t_\t4\taux\t_\t_
      3\tnot\tnot\tPART\t_\t_\t4\tadvmod\t_\t_
      4\tfly\tfly\tX\tVB\t_\t0\troot\t_\tSpaceAfter=No
      4.1\tfly\tfly\tVERB\t_\t_\t_\t_\t4:conj\t_
      5\t.\t.\tPUNCT\t.\t_\t4\tpunct\t_\t_

      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static Run words(Object... args) {
    return Run.of(
        "",
        Stream.concat(Stream.of("run", "LexicatSegmenter", "--to", "tokens"), Stream.of(args))
            .toArray());
  }

  private List<String> outputs() {
    Path out = folder.resolve("out");
    return Folders.files(List.of(out)).stream()
        .map(file -> out.relativize(file).toString())
        .filter(name -> !name.endsWith("TypeSystem.xml"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          a.CSV => id,text~7,Hens lay.
          a.tsv => id\ttext~7\tHens lay.
          b.tsv => Hens\tN~lay\tS[dcl]\\NP~.\t.
          a.json => [{"id": 7, "text": "Hens lay."}]
          a.jsonl => [{"id": 7,~"text": "Hens lay."}]
          a.htm => <p>Hens <b>lay</b>.
          a.md => Hens **lay**.
          a.nxml => <article><body><p>Hens lay.</p></body></article>
          a.xml => <?xml version="1.0"?><article><body><p>Hens lay.</p></body></article>
          a.stagged => Hens|NNS|N lay|VBP|S[dcl]\\NP .|.|.
          """)
  void aFilesNameChoosesItsFormat(String name, String lines) throws IOException {
    assertThat(words(file(name, lines.replace('~', '\n'))).success()).isEqualTo("Hens lay .\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "tag"})
  void offsetsLeadBackToALongPage(String command) throws IOException {
    String page = "<h2>Hens</h2>\n<p class=\"a\">They <i>lay</i> eggs.</p>".repeat(300);
    String json =
        Run.of("", command, file("a.html", page), "--model", "classic", "--to", "json").success();
    assertThat(json).hasLineCount(600);
    for (String line : json.lines().toList()) {
      for (JsonNode token : new ObjectMapper().readTree(line).get("tokens")) {
        assertThat(page.substring(token.get("begin").asInt(), token.get("end").asInt()))
            .isEqualTo(token.get("word").asText());
      }
    }
  }

  @Test
  void xmiHasAPagesZonesAndItsWayBack() throws Exception {
    String page = "<h1>Hens</h1><p>They <i>lay</i>.";
    Run.of("", "parse", file("a.html", page), "--to", "xmi", "-o", folder.resolve("a.xmi"))
        .success();
    JCas cas = DkproXmi.read(folder.resolve("a.xmi"));
    assertThat(cas.select(Heading.class).single().getCoveredText()).isEqualTo("Hens");
    assertThat(
            cas.select(SourceSpan.class)
                .map(run -> page.substring(run.getSourceBegin(), run.getSourceEnd())))
        .containsExactly("Hens", "They ", "lay", ".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "classic"})
  void conlluKeepsAllButItsSyntaxEvenThroughXmi(String model) throws IOException {
    Path in = file("a.conllu", CONLLU);
    String out = Run.of("", "parse", in, "--model", model, "--to", "conllu").success();
    assertThat(out)
        .startsWith(CONLLU.substring(0, CONLLU.indexOf("1\t")) + "# parse = full\n")
        .contains(
            "1\tHens\then\tNOUN\tNNS\tNumber=Plur\t2\tnsubj\t2:dep:slot:i|2:nsubj|4:dep:slot:i\tCat=N|Seen=Yes\n",
            "2-3\tdon't\t_\t_\t_\t_\t_\t_\t_\t_\n",
            "4\tfly\tfly\tX\tVB\t_\t2\t",
            "4.1\tfly\tfly\tVERB\t_\t_\t_\t_\t4:conj\t_\n");
    String xmi = Run.of("", "parse", in, "--model", model, "--to", "xmi").success();
    assertThat(Run.of(xmi, "parse", "--from", "xmi", "--to", "conllu").success()).isEqualTo(out);
    assertThat(
            Run.of(out, "parse", "--from", "conllu", "--model", model, "--to", "conllu")
                .success()
                .lines()
                .filter(line -> line.startsWith("#")))
        .containsExactlyElementsOf(out.lines().filter(line -> line.startsWith("#")).toList());
    assertThat(Run.of("", "tag", in, "--to", "conllu").success()).contains("\t4\tadvmod\t_\tCat=");
  }

  @Test
  void conlluNamesItsDocumentsAndTellsAuxiliariesFromVerbs() throws IOException {
    Path in =
        file(
            "a.csv",
            "id,text\nx,Lee has a hen that has not left because it is old.\ny,Hens lay.\nz,\n");
    String out = Run.of("", "parse", in, "--to", "conllu").success();
    assertThat(out.lines().filter(line -> line.contains("newdoc")))
        .containsExactly("# newdoc id = x", "# newdoc id = y");
    assertThat(
            out.lines()
                .filter(line -> line.contains("\t"))
                .limit(12)
                .map(line -> line.split("\t", -1)[3]))
        .containsExactly(
            "PROPN", "VERB", "DET", "NOUN", "PRON", "AUX", "PART", "VERB", "SCONJ", "PRON", "AUX",
            "ADJ");
  }

  @Test
  void aWordStaysTextInASpreadsheetAndComesBackAsItWas() throws IOException {
    String tokens = "\" \"so =1+1 @home -5 - '=x\n";
    String tsv = Run.of(tokens, "tag", "--from", "tokens", "--to", "tsv").success();
    assertThat(CSVFormat.TDF.parse(new StringReader(tsv)).stream().map(row -> row.get(0)))
        .containsExactly("\"", "\"so", "'=1+1", "'@home", "-5", "-", "''=x");
    assertThat(Run.of(tsv, "run", "LexicatSegmenter", "--from", "tsv", "--to", "tokens").success())
        .isEqualTo(tokens);
  }

  @Test
  void columnsThatAreSwappedOrSavedWithCommasAreNamed() throws IOException {
    assertThat(words("--from", "tsv", file("a", "NP\tWe\nS[dcl]\\NP\tleft\n")).failure(1))
        .contains(":1:", "swapped");
    assertThat(words("--from", "tsv", file("b", "We;NP\n")).failure(1))
        .contains(":1:", "semicolon");
  }

  @Test
  void halfASurrogatePairIsReplacedWithAWarning() throws IOException {
    Run run =
        words(file("a.jsonl", "{\"id\": \"x\", \"text\": \"Hens \\ud83d lay \\ud83d\\udc14\"}"));
    assertThat(run.success()).isEqualTo("Hens \uFFFD lay 🐔\n");
    assertThat(run.err()).contains("warning: x: 1 damaged character");
  }

  @Test
  void anOutputGoesWhenItsRecordDoes() throws IOException {
    String first = "{\"text\": \"Hens lay.\"}\n";
    String second = "{\"text\": \"Cocks crow.\"}\n";
    Object[] command = {
      "run", "LexicatSegmenter", folder.resolve("a.jsonl"), "-o", folder.resolve("out"), "--resume"
    };
    file("a.jsonl", first + second + first);
    Run.of("", command).success();
    file("out/a.jsonl/notes.xmi", "mine");
    file("a.jsonl", second + "{}\n");
    assertThat(Run.of("", command).exit()).isOne();
    assertThat(outputs()).containsExactly("a.jsonl/1.xmi", "a.jsonl/notes.xmi", "lexicat.failures");
    assertThat(folder.resolve("out/a.jsonl/1.xmi")).content().contains("Cocks");
  }

  @Test
  void aNameWithNoRoomForASuffixIsShortened() throws IOException {
    file("in/" + "n".repeat(251) + "1", "Hens lay.");
    file("in/" + "n".repeat(251) + "2", "Cocks crow.");
    words(folder.resolve("in"), "-o", folder.resolve("out")).success();
    assertThat(outputs())
        .hasSize(2)
        .allMatch(name -> name.matches("n{239}-\\p{XDigit}{8}\\.tokens"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesThatDifferInAByteThatIsNoUtf8StayApart() throws IOException {
    Files.createDirectory(folder.resolve("in"));
    for (String name : List.of("caf%E9", "caf%E8")) {
      Files.writeString(Path.of(URI.create(folder.toUri() + "in/" + name)), "Hens lay.");
    }
    words(folder.resolve("in"), "-o", folder.resolve("out")).success();
    assertThat(outputs()).containsExactly("caf%E8.tokens", "caf%E9.tokens");
  }

  @Test
  void outputIsPackedByItsNameOrByTheFlag() throws IOException {
    Path in = file("a.txt", "Hens lay. ".repeat(2000));
    words(in, "-o", folder.resolve("a.gz")).success();
    try (var packed = new GZIPInputStream(Files.newInputStream(folder.resolve("a.gz")))) {
      assertThat(packed).hasContent("Hens lay .\n".repeat(2000));
    }
    Run.of("", "run", "LexicatSegmenter", in, "--gzip", "-o", folder.resolve("out")).success();
    assertThat(outputs()).containsExactly("a.txt.xmi.gz");
    assertThat(words(folder.resolve("out")).success()).hasLineCount(2000);
  }

  @Test
  void aSentenceTooLongForACasIsSkippedWithEveryWord() {
    Run run =
        Run.of("hens lay and ".repeat(7000), "parse", "--model", "classic", "--to", "stagged");
    assertThat(run.success().strip().split(" ", -1)).hasSize(21_000);
    assertThat(run.err()).contains("1 sentence, 0 partial, 1 skipped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "classic"})
  void anUnderscoreLeavesACategoryToTheModel(String model) {
    for (String given : List.of("(NP\\NP)/NP", "((S\\NP)\\(S\\NP))/NP")) {
      String line = "We|_|_ fed|_|_ hens|_|_ in|_|" + given + " coops|_|_";
      assertThat(
              Run.of(line, "parse", "--from", "stagged", "--model", model, "--to", "stagged")
                  .success())
          .contains("fed|VBD|(S[dcl]\\NP)/NP", "in|IN|" + given);
    }
  }

  @Test
  void aMeaningBanksLanguageGoesFromTrainToParse() throws IOException {
    String rows =
        Stream.of(
                "Ana n",
                "heeft (s:dcl\\np)/(s:pt\\np)",
                "ons np",
                "gisteren (s:dcl\\np)\\(s:dcl\\np)",
                "bezocht (s:pt\\np)\\np",
                ". s:dcl\\s:dcl")
            .map(row -> row.replaceFirst("(\\S+) (\\S+)", "$1\t$1\t$1\tX\t$2\tO\t[]\n"))
            .collect(Collectors.joining("", "# raw sent = a b\n", "\n"));
    Path bank = file("train.conll", rows.repeat(12));
    Path model = folder.resolve("nl.model");
    Run.of("", "train", "supertagger", bank, "-o", model).success();
    assertThat(
            Run.of(
                    "Ana heeft ons gisteren bezocht.",
                    "parse",
                    "--supertag-model",
                    model,
                    "--to",
                    "deps")
                .success())
        .contains("bezocht_5 (S[pt]\\NP)\\NP 2 ons_3", "heeft_2 (S[dcl]\\NP)/(S[pt]\\NP) 1 Ana_1");
  }

  @Test
  void colourCodesAreNoPartOfGivenTokens() throws IOException {
    assertThat(words("--from", "tokens", file("a", "\33[1mHens\33[0m lay\n")).success())
        .isEqualTo("Hens lay\n");
    assertThat(words("--from", "tsv", file("b", "\33[1mHens\33[0m\tN\n")).success())
        .isEqualTo("Hens\n");
  }

  @Test
  void markupThatIsReadAsTextGetsAWarning() throws IOException {
    assertThat(words(file("a.xml", "<?xml version=\"1.0\"?><note>Hens lay.</note>")).err())
        .contains("looks like markup");
  }

  @Test
  void theNetworkParsesAroundTagsThatWereLeftInTheText() {
    assertThat(
            Run.of("The <b>hen</b> laid <a href=\"x\">eggs</a>.", "parse", "--to", "deps")
                .success())
        .contains("laid_5 (S[dcl]\\NP)/NP 1 hen_3", "laid_5 (S[dcl]\\NP)/NP 2 eggs_7");
  }
}
