package io.lexicat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import io.lexicat.type.CcgDependency;
import io.lexicat.type.CcgNode;
import io.lexicat.type.Supertags;
import io.lexicat.uima.DkproXmi;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** XMI that other programs made, and XMI that is made small for them. */
class ForeignXmiTest {
  private static final String TEXT = "Hens lay. Cocks crow.";
  private static final String NOTE_TYPE =
      """
      <typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier"><types><typeDescription>
      <name>my.Note</name><supertypeName>uima.tcas.Annotation</supertypeName>
      </typeDescription></types></typeSystemDescription>""";

  @TempDir Path folder;

  /** Takes annotations such as {@code s:Token 0 4}, with any further attributes after them. */
  private static String xmi(String text, String... annotations) {
    var xml =
        new StringBuilder(
            """
            <xmi:XMI xmlns:xmi="http://www.omg.org/XMI" xmlns:cas="http:///uima/cas.ecore" xmlns:my="http:///my.ecore"
             xmlns:s="http:///de/tudarmstadt/ukp/dkpro/core/api/segmentation/type.ecore"
             xmlns:n="http:///de/tudarmstadt/ukp/dkpro/core/api/ner/type.ecore" xmi:version="2.0"><cas:NULL xmi:id="0"/>
            """);
    var members = new StringJoiner(" ");
    for (int i = 0; i < annotations.length; i++) {
      members.add(Integer.toString(10 + i));
      xml.append(
          annotations[i].replaceFirst(
              "(\\S+) (\\d+) (\\d+)(.*)",
              "<$1 xmi:id='" + (10 + i) + "' sofa='1' begin='$2' end='$3'$4/>"));
    }
    return xml
        + "<cas:Sofa xmi:id='1' sofaNum='1' sofaID='_InitialView' mimeType='text' sofaString='"
        + text
        + "'/><cas:View sofa='1' members='"
        + members
        + "'/></xmi:XMI>";
  }

  private static Run parse(String xmi, Object... more) {
    return Run.of(
        xmi, Stream.concat(Stream.of("parse", "--from", "xmi"), Stream.of(more)).toArray());
  }

  private static Run words(String xmi) {
    return Run.of(xmi, "run", "LexicatSegmenter", "--from", "xmi", "--to", "tokens");
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void whatIsMarkedTwiceIsReadOnceAndNamed() {
    Run run =
        words(
            xmi(
                "Hens lay",
                "s:Sentence 0 8",
                "s:Sentence 0 8",
                "s:Token 0 4",
                "s:Token 0 4",
                "s:Token 5 8"));
    assertThat(run.success()).isEqualTo("Hens lay\n");
    assertThat(run.err()).contains("'Hens lay' at 0-8 is doubled", "'Hens' at 0-4 is doubled");
    assertThat(words(xmi("Hens lay", "s:Token 0 4", "s:Token 2 8")).err())
        .contains("'ns lay' at 2-8 overlaps 'Hens' at 0-4");
  }

  @Test
  void textOutsideTheGivenSegmentsIsCounted() {
    assertThat(words(xmi(TEXT, "s:Sentence 0 9")).err())
        .contains("10 characters", "offset 10", "given sentences");
    assertThat(words(xmi(TEXT, "s:Sentence 0 9", "s:Sentence 10 21", "s:Token 0 4")).err())
        .contains("4 characters", "offset 5", "given tokens");
    assertThat(words(xmi(TEXT, "s:Sentence 0 9", "s:Sentence 9 9", "s:Sentence 9 21")).err())
        .doesNotContain("warning");
  }

  @Test
  void zonesBoundSentencesWithOrWithoutTokens() {
    assertThat(words(xmi("Hens the cocks crow", "s:Heading 0 4")).success())
        .isEqualTo("Hens\nthe cocks crow\n");
    assertThat(
            words(
                    xmi(
                        "Hens they lay",
                        "s:Paragraph 5 13",
                        "s:Token 0 4",
                        "s:Token 5 9",
                        "s:Token 10 13"))
                .success())
        .isEqualTo("Hens\nthey lay\n");
  }

  @Test
  void offsetsInCodePointsAreRefused() {
    assertThat(words(xmi("🐔 lay", "s:Token 0 1", "s:Token 2 5")).failure(1))
        .contains("surrogate pair");
  }

  @Test
  void aSentenceKeepsItsIdAndAnEmptyOneLeavesAGap() {
    String xmi = xmi(TEXT, "s:Sentence 0 9 id='first'", "s:Sentence 9 10", "s:Sentence 10 21");
    assertThat(parse(xmi, "--to", "conllu").success())
        .contains("# sent_id = first\n", "# sent_id = 3\n")
        .doesNotContain("= 2");
    assertThat(parse(xmi, "--to", "auto").success()).matches("ID=1\n\\(.*\nID=3\n\\(.*\n");
  }

  @Test
  void aViewIsNamedOrAskedFor() {
    String xmi =
        xmi(TEXT).replace("sofaNum='1' sofaID='_InitialView'", "sofaNum='2' sofaID='plain'");
    assertThat(parse(xmi).failure(1)).contains("--view plain");
    assertThat(parse(xmi, "--view", "plain", "--to", "auto").success()).contains("ID=2");
    assertThat(parse(xmi, "--view", "plain", "--to", "xmi").err()).contains("2 sentences");
  }

  @Test
  void theLanguageOptionHoldsForXmiThatStatesNone() {
    assertThat(
            Run.of(xmi(TEXT), "run", "EnglishParser", "--from", "xmi", "--language", "de")
                .failure(1))
        .contains("the language is \"de\"");
  }

  @Test
  void aTypeSystemIsFoundPackedAndAboveTheFile() throws IOException {
    try (var out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("TypeSystem.xml.gz")))) {
      out.write(NOTE_TYPE.getBytes(UTF_8));
    }
    Files.writeString(
        Files.createDirectory(folder.resolve("sub")).resolve("a.xmi"),
        xmi(TEXT, "my:Note 0 4", "n:NamedEntity 0 4 value='BIRD'"));
    assertThat(Run.of("", "parse", folder, "--to", "xmi").success())
        .contains(":Note ", "value=\"BIRD\"", ":CcgParse ");
  }

  @Test
  void aProjectsArchiveGivesEachDocumentAndStaysInsideTheOutput() throws IOException {
    byte[] noted = xmi(TEXT, "my:Note 0 4").getBytes(UTF_8);
    byte[] inner = zip(Map.of("admin.xmi", noted, "TypeSystem.xml", NOTE_TYPE.getBytes(UTF_8)));
    Path project =
        Files.write(
            folder.resolve("p.zip"),
            zip(
                Map.of(
                    "annotation/a.txt/admin.zip",
                    inner,
                    "../../b.xmi",
                    noted,
                    "source/a.txt",
                    new byte[1])));
    Run run = Run.of("", "parse", project, "--to", "xmi", "-o", folder.resolve("out"));
    assertThat(run.err()).contains("2 documents, 4 sentences");
    assertThat(folder.resolve("out/p.zip/annotation/a.txt/admin.zip/admin.xmi"))
        .content()
        .contains(":Note ");
    assertThat(folder.resolve("out/p.zip/__/__/b.xmi")).exists();
    Files.write(project, zip(Map.of("a.txt", noted)));
    assertThat(Run.of("", "parse", project).failure(1)).contains("no XMI file in this archive");
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "classic"})
  void aMarkedNameBecomesAConstituent(String model) {
    String xmi = xmi("We watched Birds on Sunday.", "n:NamedEntity 11 26");
    String tagged = "We|PRP|O watched|VBD|O Birds|NNS|I-X on|IN|I-X Sunday|NNP|I-X .|.|O";
    String inName = "(?s).*on_4 \\(NP\\\\NP\\)/NP 1 Birds_3.*";
    assertThat(parse(xmi, "--model", model, "--to", "deps").success()).doesNotMatch(inName);
    assertThat(
            parse(xmi, "--model", model, "--to", "deps", "--constituents", "NamedEntity").success())
        .matches(inName);
    assertThat(
            Run.of(
                    tagged,
                    "parse",
                    "--from",
                    "tagged",
                    "--model",
                    model,
                    "--to",
                    "deps",
                    "--constituents",
                    "NamedEntity")
                .success())
        .matches(inName);
    assertThat(parse(xmi, "--model", model, "--constituents", "NamedEntty").failure(1))
        .contains("did you mean NamedEntity?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "classic"})
  void leanXmiIsSmallValidAndParsesAgainTheSame(String model) throws Exception {
    String text = "The hen that Lee fed laid two eggs. ".repeat(60);
    Path lean = folder.resolve("lean.xmi");
    Run.of(text, "parse", "--model", model, "--to", "xmi", "--layers", "lean", "-o", lean)
        .success();
    assertThat(Files.size(lean)).isLessThan(500 * 9 * 60);
    JCas cas = DkproXmi.read(lean);
    assertValid(cas);
    assertThat(cas.select(CcgNode.class).asList()).isEmpty();
    assertThat(cas.select(Supertags.class).limit(3).map(word -> word.getTags(0).getLabel()))
        .containsExactly("NP[nb]/N", "N", "(NP\\NP)/(S[dcl]/NP)");
    long edges = cas.select(CcgDependency.class).count();
    String deps = Run.of(text, "parse", "--model", model, "--to", "deps").success();
    assertThat(deps.lines().filter(line -> !line.isEmpty()).count()).isEqualTo(edges);
    assertThat(Run.of("", "parse", lean, "--model", model, "--to", "deps").success())
        .isEqualTo(deps);
    Run.of("", "parse", lean, "--model", model, "--to", "xmi", "-o", folder.resolve("whole.xmi"))
        .success();
    assertThat(DkproXmi.read(folder.resolve("whole.xmi")).select(CcgDependency.class).count())
        .isEqualTo(edges);
    assertThat(Run.of("", "parse", "--to", "xmi", "--layers", "lemma").failure(2))
        .contains("did you mean lemmas?");
  }

  @Test
  void basicDependenciesHaveDkprosSubtypes() throws Exception {
    Run.of("The old cook gave Lee eggs in March.", "parse", "--to", "xmi", "-o", folder).success();
    assertThat(
            DkproXmi.read(folder.resolve("stdin.xmi"))
                .select(Dependency.class)
                .filter(edge -> edge.getFlavor().equals("basic"))
                .map(edge -> edge.getType().getShortName()))
        .containsExactly("DET", "AMOD", "NSUBJ", "ROOT", "IOBJ", "DOBJ", "PREP", "POBJ", "PUNCT");
  }
}
