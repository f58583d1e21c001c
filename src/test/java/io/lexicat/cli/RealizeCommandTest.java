package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lexicat.type.LfItem;
import io.lexicat.uima.DkproXmi;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class RealizeCommandTest {
  private static final List<String> SENTENCES =
      List.of(
          "The clerk has lost two reports.",
          "Which report has the auditor lost?",
          "The farmer who sold the horse wants to move.",
          "There are mice in the house.",
          "She persuaded him to open an account.",
          "The window was broken by the children's ball.",
          "We washed and dried the dishes.",
          "Close the door!",
          "The protein (a kinase) binds to DNA.");

  private static final String BARKS =
      "<node id='e' pred='bark' tense='pres'><rel name='Arg0'><node id='x' pred='dog' num='sg'><rel name='Det'><node id='d' pred='the'/></rel>%s</node></rel></node>";

  @TempDir Path folder;

  private static String lf(String text) {
    return Run.of(text, "parse", "--from", "lines", "--to", "lf").success();
  }

  private static String realize(String lf) {
    return Run.of(lf, "realize").success().strip();
  }

  private static String items(String... nodes) {
    return Stream.of(nodes)
        .map(one -> "<item><lf>" + one + "</lf></item>\n")
        .collect(Collectors.joining("", "<regression>\n", "</regression>"));
  }

  @Test
  void sentencesComeBackFromTheirLogicalForms() {
    assertThat(realize(lf(String.join("\n", SENTENCES))).lines())
        .containsExactlyElementsOf(SENTENCES);
  }

  @Test
  void changingTenseOrNumberChangesTheSentenceAndItsAgreement() {
    String form = lf("This child is eating an apple.");
    assertThat(realize(form.replace("pres", "past"))).isEqualTo("This child was eating an apple.");
    String children = form.replace("\"child\" num=\"sg\"", "\"child\" num=\"pl\"");
    assertThat(realize(children)).isEqualTo("These children are eating an apple.");
    assertThat(realize(children.replace("pres", "past")))
        .isEqualTo("These children were eating an apple.");
    assertThat(realize(form.replace("\"apple\" num=\"sg\"", "\"apple\" num=\"pl\"")))
        .isEqualTo("This child is eating apples.");
    assertThat(realize(form.replace("\"apple\"", "\"pear\"")))
        .isEqualTo("This child is eating a pear.");
  }

  @Test
  void agreementReachesIntoRelativesAndPastThere() {
    assertThat(realize(lf("The engines that leak oil are old.").replace("\"pl\"", "\"sg\"")))
        .isEqualTo("The engine that leaks oil is old.");
    assertThat(realize(lf("There has been a problem.").replace("\"sg\"", "\"pl\"")))
        .isEqualTo("There have been problems.");
  }

  @Test
  void predicatesThatWereNeverSeenAreRealized() {
    assertThat(realize(items(BARKS.formatted("").replace("bark", "glorp").replace("dog", "wug"))))
        .isEqualTo("The wug glorps.");
  }

  @Test
  void idsOffsetsSiblingOrderAndTheStringGiveNothingAway() throws Exception {
    String form =
        lf(
            String.join("\n", SENTENCES)
                + "\nYesterday a big old red wooden box fell off the shelf with a crash.\nOf the and to.");
    String expected = Run.of(form, "realize", "--nbest", 3).success();
    assertThat(expected.lines()).containsSubsequence(SENTENCES);
    for (int seed = 0; seed < 3; seed++) {
      String disguised = disguised(form, new Random(seed));
      assertThat(disguised)
          .doesNotContain("string=", "begin=", "\"w1\"")
          .contains("pred=\"clerk\"");
      assertThat(Run.of(disguised, "realize", "--nbest", 3).success()).isEqualTo(expected);
    }
  }

  private static String disguised(String lf, Random random) throws Exception {
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(lf)));
    NodeList all = xml.getElementsByTagName("*");
    Map<String, String> names = new HashMap<>();
    for (Element element :
        IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList()) {
      List.of("string", "begin", "end").forEach(element::removeAttribute);
      for (String id : List.of("id", "idref")) {
        if (element.hasAttribute(id)) {
          element.setAttribute(
              id, names.computeIfAbsent(element.getAttribute(id), old -> "w" + random.nextLong()));
        }
      }
      NodeList children = element.getChildNodes();
      for (int left = element.getTagName().equals("regression") ? 0 : children.getLength();
          left > 0;
          left--) {
        element.appendChild(children.item(random.nextInt(left)));
      }
    }
    var out = new StringWriter();
    TransformerFactory.newInstance()
        .newTransformer()
        .transform(new DOMSource(xml), new StreamResult(out));
    return out.toString();
  }

  @Test
  void aFaultyItemKeepsItsLineAndTheOthersAreRealized() {
    Run run =
        Run.of(
            items(
                BARKS.formatted(""),
                BARKS.formatted("<rel name='Mod'><node idref='gone'/></rel>"),
                "",
                BARKS.formatted("")),
            "realize",
            "--to",
            "tokens",
            "-q");
    assertThat(run.failure(1)).startsWith("standard input:3: item 2: node gone ");
    assertThat(run.out()).isEqualTo("The dog barks .\n\n\nThe dog barks .\n");
  }

  @Test
  void aDisjunctiveFormGivesEachOfItsSentences() {
    String form =
        items(
            BARKS.formatted(
                "<opt><rel name='Mod'><one-of><node pred='big'/><node pred='old'/></one-of></rel></opt>"));
    assertThat(Run.of(form, "realize", "--nbest", 3).success().lines())
        .containsExactlyInAnyOrder(
            "The dog barks.", "The big dog barks.", "The old dog barks.", "");
  }

  @Test
  void aSearchThatHitsItsLimitGivesMarkedFragmentsWithEveryWord() throws IOException {
    Run run = Run.of(lf(SENTENCES.get(0)), "realize", "--to", "json", "--edge-limit", 2);
    JsonNode best = new ObjectMapper().readTree(run.success()).get("realizations").get(0);
    assertThat(best.get("complete").asBoolean()).isFalse();
    assertThat(best.get("text").asText().toLowerCase(Locale.ROOT).split("\\W+", 0))
        .containsExactlyInAnyOrder("the", "clerk", "has", "lost", "two", "reports");
    assertThat(run.err()).contains("1 partial", "does not express");
    assertThat(best.get("unexpressed").toString())
        .contains("Arg0 from node n1 (have) to node n2 (clerk)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"packing", "best-first"})
  void eachModeWorksAloneAndUnderATimeLimit(String mode) {
    assertThat(
            Run.of(lf(SENTENCES.get(2)), "realize", "--mode", mode, "--time-limit", 600_000)
                .success())
        .isEqualToIgnoringNewLines(SENTENCES.get(2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-30 zorty\n-30 plinky\n\\2-grams:\n-0.1 %s",
        "-30 barks\n-2 the\n-2 dog\n-2 zorty\n-2 plinky\n\\5-grams:\n-0.1 the %s dog barks"
      })
  void aUsersLanguageModelOfAnyOrderDecidesTheWordOrder(String grams) throws IOException {
    String form =
        items(BARKS.formatted("<rel name='Mod'><node pred='zorty'/><node pred='plinky'/></rel>"));
    for (String pair : List.of("zorty plinky", "plinky zorty")) {
      Path arpa =
          Files.writeString(
              folder.resolve(pair),
              "\\data\\\n\\1-grams:\n-2 <unk>\n" + grams.formatted(pair) + "\n\\end\\\n");
      assertThat(Run.of(form, "realize", "--arpa", arpa, "--word-share", 1).success())
          .contains(pair);
    }
  }

  @Test
  void aNodeHasTheOffsetsOfItsWords() {
    assertThat(lf("It rained.\nThe  clerk met Mary Ann Evans."))
        .contains(
            "pred=\"clerk\" num=\"sg\" begin=\"16\" end=\"21\"",
            "pred=\"Mary Ann Evans\" num=\"sg\" begin=\"26\" end=\"40\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"forms.json", "forms.jsonl"})
  void sentencesComeBackFromJson(String name) throws IOException {
    String json =
        Run.of(String.join("\n", SENTENCES), "parse", "--from", "lines", "--to", "lf-json")
            .success();

    assertThat(
            Run.of("", "realize", Files.writeString(folder.resolve(name), json)).success().lines())
        .containsExactlyElementsOf(SENTENCES);
  }

  @Test
  void aDerivationWithDummyTagsGivesLemmasToo() {
    String auto =
        "ID=1\n(<T S[dcl] 1 2> (<L NP POS POS They NP>) (<L S[dcl]\\NP POS POS slept S[dcl]\\NP>) )\n";
    assertThat(Run.of(auto, "convert", "--from", "auto", "--to", "lf").success())
        .contains("pred=\"sleep\" tense=\"past\"");
  }

  @Test
  void changingTheMoodInvertsAnAuxiliary() {
    assertThat(realize(lf(SENTENCES.get(0)).replace("dcl", "int")))
        .isEqualTo("Has the clerk lost two reports?");
  }

  @Test
  void aNounWithTooManyModifiersToPackIsFinishedBestFirst() {
    String modifiers =
        IntStream.range(0, 16)
            .mapToObj(i -> "<node pred='zorty" + i + "'/>")
            .collect(Collectors.joining());
    Run run = Run.of(items(BARKS.formatted("<rel name='Mod'>" + modifiers + "</rel>")), "realize");
    assertThat(run.success()).startsWith("The zorty").endsWith(" barks.\n");
    assertThat(run.err()).contains("0 partial");
  }

  @Test
  void markupInWordsStaysText() {
    String form =
        Run.of("We typed <b>&amp;\uFFFF\"x 🙂 .", "parse", "--from", "tokens", "--to", "lf")
            .success();
    assertThat(Run.of(form, "realize", "--to", "tokens").success())
        .contains("<b>&amp;\uFFFD\"x", "🙂");
  }

  @Test
  void anUnknownFeatureIsRefusedWithTheKnownOnes() {
    Run run = Run.of(items(BARKS.formatted("").replace("num=", "colour='red' num=")), "realize");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("unknown feature colour", "polarity");
  }

  @Test
  void xmiHoldsTheFormItsHypertagsAndItsRealization() throws Exception {
    Run.of(items(BARKS.formatted("")), "realize", "--to", "xmi", "-o", folder).success();
    LfItem item = DkproXmi.read(folder.resolve("stdin.xmi")).select(LfItem.class).single();
    assertThat(item.getRealizations(0).getText()).isEqualTo("The dog barks.");
    assertThat(item.getGraphs(0).getRoots(0).getHypertags(0).getLabel()).isEqualTo("S[dcl]\\NP");
  }

  @Test
  void whatIsNoLogicalFormIsRefusedInOneLine() {
    assertThat(Run.of("The dog barks.", "realize").failure(1))
        .startsWith("standard input:1: this is neither XML nor JSON");
    assertThat(Run.of("<html/>", "realize").failure(1)).contains("no item or lf element");
    assertThat(Run.of(lf(""), "realize", "-q")).isEqualTo(new Run(0, "", ""));
    assertThat(Run.of("", "realize", "--nbest", 0).failure(2)).contains("from 1 to 1000");
  }

  @Test
  void modelsAreTrainedOnATreebankAndScored() throws IOException {
    String tree =
        "( (S (NP-SBJ (DT The) (NN clerk)) (VP (VBD lost) (NP (DT a) (NN report))) (. .)) )\n";
    Path trees = Files.writeString(folder.resolve("trees"), tree.repeat(8));
    Path tagger = folder.resolve("h.model");
    Path realizer = folder.resolve("r.model");
    Run.of("", "train", "hypertagger", trees, "-o", tagger).success();
    Run.of("", "train", "realizer", trees, "-o", realizer).success();
    assertThat(Run.of("", "eval", "lf", trees).success()).contains("one root  100.00 of 8");
    assertThat(Run.of("", "eval", "hypertags", trees, "--model", tagger).success())
        .containsPattern("best +1.00 +100.00 +100.00");
    assertThat(
            Run.of(
                    "",
                    "eval",
                    "realize",
                    trees,
                    "--model",
                    realizer,
                    "--hypertag-model",
                    tagger,
                    "--compare")
                .success())
        .containsPattern("hypertagger +8 +100.00 +100.00 +1.0000")
        .containsPattern("oracle +8 +100.00 +100.00 +1.0000");
    assertThat(
            Run.of(
                    Run.of(tree, "convert", "--to", "lf").success(),
                    "realize",
                    "--model",
                    realizer,
                    "--hypertag-model",
                    tagger)
                .success())
        .isEqualTo("The clerk lost a report.\n");
  }

  @Test
  void onlyItsLexicalFeaturesTellTheHypertaggerWhereAnAdverbStands() throws IOException {
    Path trees =
        Files.writeString(
            folder.resolve("trees"),
            """
            ( (S (NP-SBJ (NNS Dogs)) (ADVP (RB often)) (VP (VBP bark)) (. .)) )
            ( (S (NP-SBJ (NNS Dogs)) (VP (VBP bark) (ADVP (RB loudly))) (. .)) )
            """
                .repeat(8));
    Path tagger = folder.resolve("h.model");
    Run.of("", "train", "hypertagger", trees, "-o", tagger).success();
    assertThat(
            Run.of("", "eval", "hypertags", trees, "--model", tagger, "--ablate", trees).success())
        .containsPattern("no attributes +1.00 +100.00 +100.00")
        .containsPattern("no lexical +1.00 +83.33 +50.00");
  }
}
