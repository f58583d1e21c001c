package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lexicat.base.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The formats of journal articles, and files that hold several documents. */
class ArticlesTest {
  private static final String PUBMED =
      """
      <?xml version="1.0"?><!-- a <note> -->
      <PubmedArticleSet>
      <PubmedArticle><MedlineCitation><PMID>41</PMID><Article><Journal><JournalIssue><PubDate><Year>1999</Year></PubDate></JournalIssue><Title>Poultry</Title></Journal>
      <ArticleTitle>Hens lay eggs.</ArticleTitle><Abstract><CopyrightInformation>We own it.</CopyrightInformation></Abstract></Article></MedlineCitation></PubmedArticle>
      <PubmedArticle><MedlineCitation><PMID>42</PMID><Article><Abstract><AbstractText Label="AIM">Geese eat <i>grass</i> there.</AbstractText></Abstract></Article>
      <CommentsCorrectionsList><PMID>7</PMID></CommentsCorrectionsList></MedlineCitation></PubmedArticle>
      </PubmedArticleSet>
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static Run extract(Object... args) {
    return Run.of(
        "",
        Stream.concat(Stream.of("extract", "--model=fast", "--to=json"), Stream.of(args))
            .toArray());
  }

  private static List<JsonNode> rows(String json) throws IOException {
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(json).readAll();
  }

  static Stream<Arguments> sets() {
    return Stream.of(
        Arguments.of("a.xml", PUBMED),
        Arguments.of(
            "a.xml",
            """
            <pmc-articleset><article><front><article-id pub-id-type="doi">x</article-id><article-id pub-id-type="pmc">41</article-id></front><body><p>Hens lay eggs.</p></body></article>
            <article><front><article-id pub-id-type="pmid">42</article-id></front><body><p>Geese eat grass there.</p></body></article></pmc-articleset>"""),
        Arguments.of(
            "a.xml",
            """
            <collection><source>x</source><document><id>41</id><passage><infon key="type">title</infon><offset>0</offset><text>Hens lay eggs.</text>
            <annotation><text>Foxes eat hens.</text></annotation></passage><passage><infon key="type">ref</infon><text>Cocks fight cocks.</text></passage></document>
            <document><id>42</id><passage><sentence><offset>0</offset><text>Geese eat grass there.</text></sentence></passage></document></collection>"""),
        Arguments.of(
            "a.json",
            """
            [{"source": "x", "documents": [{"id": "41", "passages": [{"offset": 0, "text": "\\"\\u00e9\\"!\\n Hens lay eggs.", "annotations": [{"id": "9", "text": "Foxes eat hens."}]}]},
            {"passages": [{"infons": {}, "text": "", "sentences": [{"text": "Geese eat grass there."}]}], "id": 42}]}]"""),
        Arguments.of(
            "a.xml",
            """
            <teiCorpus><TEI><teiHeader><sourceDesc><idno type="DOI">41</idno></sourceDesc></teiHeader><text><body><div><p>Hens lay eggs <ref type="bibr">[1,</ref><ref type="bibr">2]</ref>.</p></div></body>
            <back><listBibl><title>Cocks fight cocks.</title></listBibl></back></text></TEI>
            <TEI><teiHeader><sourceDesc><idno>42</idno></sourceDesc><profileDesc><abstract><p>Geese eat grass there.</p></abstract></profileDesc></teiHeader></TEI></teiCorpus>"""));
  }

  @ParameterizedTest
  @MethodSource("sets")
  void eachArticleIsADocumentWithOffsetsIntoTheFile(String name, String source) throws IOException {
    List<String> found = new ArrayList<>();
    for (JsonNode row : rows(extract(file(name, source)).success())) {
      JsonNode patient = row.at("/offsets/patient/0");
      found.add(
          row.get("document").asText()
              + " "
              + source.substring(patient.get(0).asInt(), patient.get(1).asInt()));
    }
    assertThat(found).containsExactly("41 eggs", "42 grass");
  }

  @Test
  void aLongSetIsReadAcrossItsBlocks() throws IOException {
    String article =
        "<PubmedArticle><PMID>%d</PMID><Note>"
            + "x ".repeat(9000)
            + "</Note><ArticleTitle>Hens lay eggs.</ArticleTitle></PubmedArticle>\n";
    String source =
        IntStream.range(0, 40)
            .mapToObj(article::formatted)
            .collect(Collectors.joining("", "<PubmedArticleSet>", "</PubmedArticleSet>"));
    assertThat(rows(extract(file("a.xml", source)).success()))
        .hasSize(40)
        .allSatisfy(
            row ->
                assertThat(source.substring(row.get("begin").asInt(), row.get("end").asInt()))
                    .isEqualTo("Hens lay eggs."));
  }

  @Test
  void aSetThatIsCutShortGivesItsWholeArticlesAndFails() throws IOException {
    for (String last : List.of("Geese", "</PubmedArticleSet>")) {
      Run run = extract(file("a.xml", PUBMED.substring(0, PUBMED.indexOf(last))));
      assertThat(run.exit()).isOne();
      assertThat(run.out()).contains("Hens lay eggs.");
      assertThat(run.err()).contains("the file ends here");
    }
  }

  @Test
  void conlluGivesADocumentForEachNewdoc() throws IOException {
    String sentence =
        "1\tHens\t_\t_\t_\t_\t_\t_\t_\t_\n2\tlay\t_\t_\t_\t_\t_\t_\t_\t_\n3\teggs\t_\t_\t_\t_\t_\t_\t_\t_\n\n";
    String two = "# newdoc id = a\n" + sentence + "# newdoc id = b\n" + sentence;
    assertThat(rows(Run.of(two, "extract", "--model=fast", "--to=json", "--from=conllu").success()))
        .extracting(row -> row.get("document").asText())
        .containsExactly("a", "b");
    assertThat(extract(file("a.conllu", two + "1\tHens\n")).err())
        .contains("a.conllu:11: CoNLL-U has 10 columns");
  }

  @Test
  void keptFieldsAndTheFileReachTheOutput() throws IOException {
    Path table = file("in/a.csv", "id,text,Year,source\n41,Hens lay eggs.,1998,=A1\n");
    file(
        "in/b.jsonl",
        "{\"id\": 41, \"text\": \"Hens lay eggs.\", \"year\": 1997, \"source\": [1]}\n");
    file("in/c.xml", PUBMED);
    assertThat(rows(extract(table.getParent(), "--keep-field=year").success()))
        .extracting(
            row ->
                Path.of(row.get("file").asText()).getFileName()
                    + " "
                    + row.at("/fields/year").asText())
        .containsExactly("a.csv 1998", "b.jsonl 1997", "c.xml 1999", "c.xml ");
    assertThat(
            Run.of("", "extract", "--model=fast", table, "--keep-field=year,source")
                .success()
                .lines())
        .satisfiesExactly(
            header -> assertThat(header).endsWith(",file,year,field_source"),
            row -> assertThat(row).endsWith("a.csv,1998,'=A1"));
    assertThat(Run.of("", "parse", "--model=fast", table, "--keep-field=year", "--to=ud").success())
        .contains("# meta::year = 1998\n");
    Run.of(
            "",
            "parse",
            "--model=fast",
            table,
            "--keep-field=year",
            "--to=xmi",
            "-o",
            folder.resolve("a.xmi"))
        .success();
    assertThat(folder.resolve("a.xmi")).content().contains("key=\"year\" value=\"1998\"");
    assertThat(extract(table, "--keep-field=day").err()).contains("no field \"day\"", "'Year'");
  }

  @Test
  void aDeclaredEncodingIsUsedAndTheOptionBeatsIt() throws IOException {
    String page = "<meta charset='koi8-r'><p>Hens like Борщ.</p>";
    Path declared = Files.write(folder.resolve("a.html"), page.getBytes(Charset.forName("KOI8-R")));
    Run run = extract(declared);
    assertThat(run.success()).contains("Борщ");
    assertThat(run.err()).doesNotContain("warning");
    Path wrong =
        Files.write(folder.resolve("b.html"), page.getBytes(Charset.forName("windows-1251")));
    assertThat(extract(wrong, "--encoding=windows-1251").success()).contains("Борщ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.html | <nav>Home</nav> | there is no sentence in it",
        "a.csv | id,text | there is no document in it",
        "a.txt | id\ttext\\n1\tHens lay. | --from csv",
        "a.txt | Die Hühner legen seit dem Winter keine Eier mehr, und niemand weiß warum. | not English"
      })
  void aDoubtfulFileGetsOneWarning(String name, String text, String warning) throws IOException {
    Run run = extract(file(name, text.replace("\\n", "\n")), "-q");
    run.success();
    assertThat(run.err().lines()).singleElement().asString().contains("warning", name, warning);
  }

  @Test
  void lexicatsOwnOutputsAreNoInputs() throws IOException {
    Path articles = file("articles/a.txt", "Hens lay eggs.").getParent();
    for (String name : List.of("a.csv", "b.csv", "a.csv")) {
      Run.of("", "parse", "--model=fast", articles, "--to=deps", "-o", articles.resolve("a.deps"))
          .success();
      Run.of("", "parse", "--model=fast", articles, "-o", articles.resolve("trees") + "/")
          .success();
      Run run = Run.of("", "extract", "--model=fast", articles, "-o", articles.resolve(name));
      run.success();
      assertThat(run.err()).contains("passed over", "a.deps", "1 document,");
    }
    Files.move(articles.resolve("b.csv"), articles.resolve("c.csv"));
    assertThat(rows(extract(articles).success())).hasSize(1);
  }

  @Test
  void termsAreTheFirstColumnAndAListThatMatchesNothingIsNamed() throws IOException {
    Path text = file("a.txt", "Hens lay eggs. Farmers spray 2,4-D.");
    assertThat(rows(extract(text, "--terms", file("t.csv", "term,note\nhens,birds\n")).success()))
        .hasSize(1);
    assertThat(rows(extract(text, "--terms", file("t.txt", "2,4-D\n1,3-diol\n")).success()))
        .hasSize(1);
    assertThat(extract(text, "--terms", file("u.txt", "geese\n")).err())
        .contains("warning", "none of the terms");
  }

  @Test
  void aListThatIsLeftWholeShowsInTheRowAndTheSummary() throws IOException {
    IntFunction<String> list = size -> "hens|NNS|N and|CC|conj ".repeat(size - 1) + "geese|NNS|N";
    IntFunction<String> sentence =
        size -> list.apply(size) + " chase|VBP|(S[dcl]\\NP)/NP " + list.apply(size) + "\n";
    Run few = extract(file("a.stagged", sentence.apply(9)));
    assertThat(rows(few.success()))
        .hasSize(81)
        .allSatisfy(row -> assertThat(row.get("incomplete").asText()).isEmpty());
    Run many = extract(file("b.stagged", sentence.apply(40)));
    assertThat(many.success()).contains("\"incomplete\":\"list\"");
    assertThat(many.err()).contains("1 with a list left whole");
  }

  @Test
  void aSentenceOverTheLimitIsSkippedInEveryFormat() {
    String words = "hens ".repeat(Limits.SENTENCE_TOKENS + 1);
    assertThat(Run.of(words, "parse", "--to=ud").success())
        .contains("# parse = skipped", "10001\thens");
  }

  @Test
  void conlluIsWrittenWithComposedCharacters() {
    assertThat(Run.of("Rene\u0301e left.", "parse", "--model=fast", "--to=ud").success())
        .contains("Renée")
        .doesNotContain("\u0301");
  }

  @Test
  void aContractionThatIsOneTokenHangsAsItsFirstWordWould() {
    String tree =
        Run.of("We didn't feed Kim's hens .", "parse", "--model=fast", "--from=tokens", "--to=ud")
            .success();
    assertThat(
            tree.lines()
                .filter(line -> line.contains("\t"))
                .map(line -> line.split("\t"))
                .map(row -> row[6] + row[7]))
        .containsExactly("3nsubj", "3aux", "0root", "5nmod:poss", "3obj", "3punct");
  }
}
