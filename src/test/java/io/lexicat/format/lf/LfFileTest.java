package io.lexicat.format.lf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LfFileTest {
  private static final String SHORT =
      """
      <node id="e" pred="bark" tense="past"><rel name="Arg0"><node id="x" pred="dog" num="pl"/></rel>
        <rel name="Mod"><node id="m" pred="while"><rel name="Arg1">
          <node id="r" pred="run" aspect="prog"><rel name="Arg0"><node idref="x"/></rel></node>
      </rel></node></rel></node>""";

  private static LogicalItem item(String nodes) {
    return LfFile.read(
            new TextInput("f.xml", "<regression><item><lf>" + nodes + "</lf></item></regression>"))
        .get(0);
  }

  /** Each alternative's nodes, with their attributes and relations. */
  private static List<String> read(String nodes) {
    return outlines(item(nodes));
  }

  private static List<String> outlines(LogicalItem item) {
    assertThat(item.problem()).isEmpty();
    return item.alternatives().stream()
        .map(
            form ->
                IntStream.range(0, form.size())
                    .mapToObj(
                        n ->
                            form.node(n).predicate()
                                + form.node(n).attributes()
                                + form.from(n).stream()
                                    .map(l -> l.relation() + ">" + l.dependent())
                                    .toList())
                    .collect(Collectors.joining(" "))
                    .replace("[]", ""))
        .toList();
  }

  @Test
  void theShortFormSharesNodesByReference() {
    assertThat(read(SHORT))
        .containsExactly(
            "bark[PAST][Arg0>1, Mod>2] dog[PLURAL] while[Arg1>3] run[PROGRESSIVE][Arg0>1]");
  }

  @Test
  void theLongFormMeansTheSame() {
    assertThat(
            read(
                """
                <satop nom="e:action"><prop name="bark.01"/><diamond mode="tense"><prop name="past"/></diamond>
                  <diamond mode="Arg0"><nom name="x:animal"/><prop name="dog"/>
                    <diamond mode="num"><prop name="pl"/></diamond><diamond mode="det"><prop name="nil"/></diamond></diamond>
                  <diamond mode="Mod"><nom name="m"/></diamond></satop>
                <satop nom="m"><prop name="while"/><diamond mode="Arg1"><nom name="r"/><prop name="run"/>
                  <diamond mode="aspect"><prop name="prog"/></diamond>
                  <diamond mode="Arg0"><nom name="x"/></diamond></diamond></satop>"""))
        .isEqualTo(read(SHORT));
  }

  @Test
  void disjunctionsAreSpeltOutInBothForms() {
    List<String> expected = List.of("dog[Mod>1] big", "dog", "hound[Mod>1] big", "hound");
    assertThat(
            read(
                """
                <node id="x"><one-of><atts pred="dog"/><atts pred="hound"/></one-of>
                  <opt><rel name="Mod"><node id="b" pred="big"/></rel></opt></node>"""))
        .isEqualTo(expected);
    assertThat(
            read(
                """
                <satop nom="x"><op name="xor"><prop name="dog"/><prop name="hound"/></op>
                  <op name="opt"><diamond mode="Mod"><nom name="b"/><prop name="big"/></diamond></op></satop>"""))
        .isEqualTo(expected);
  }

  @Test
  void aChoiceMayReferToANodeOfAnotherChoice() {
    assertThat(
            read(
                """
                <one-of><node id="a" pred="bark"><rel name="Arg0"><node id="x" pred="dog"/></rel></node>
                  <node id="b" pred="howl"><rel name="Arg0"><node idref="x" shared="true"/></rel></node></one-of>"""))
        .containsExactly("bark[Arg0>1] dog", "howl[Arg0>1] dog");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<node id='a' pred='go'><rel name='Arg0'><node idref='z'/></rel></node>|node z is referred to, but no node has that id",
        "<node id='a' pred='go'><rel name='Agent'><node id='b' pred='I'/></rel></node>|node a has the unknown relation \"Agent\"",
        "<node id='a' pred='go'><rel name='Arg1'><node id='b' pred='be'><rel name='Arg1'><node idref='a'/></rel></node></rel></node>|node a is on a cycle without a root",
        "<node id='a' pred='go'><rel name='Mod'><node id='b' pred='be'><rel name='Mod'><node idref='a'/></rel></node></rel></node>|node a is on a cycle without a root",
        "<node id='a' pred='go'><rel name='Arg0'><node idref='a'/></rel></node>|node a is on a cycle without a root",
        "<node id='a' pred='go' tense='soon'/>|node a has tense=\"soon\", which is none of [pres, past, fut]",
        "<node id='a' tense='past'/>|node a has no pred",
        "<node id='a' pred='go'/><node id='a' pred='stay'/>|node a has two preds"
      })
  void aFaultNamesTheItemAndTheNode(String nodes, String fault) {
    assertThat(item(nodes).problem().orElseThrow()).startsWith("f.xml:1: item 1: " + fault);
  }

  @Test
  void tooManyChoicesThatCannotBePackedAreRefused() {
    String options =
        "<rel name='Mod'><node pred='dog'><opt><atts num='pl'/></opt></node></rel>".repeat(40);
    assertThat(item("<node id='a' pred='big'>" + options + "</node>").problem().orElseThrow())
        .contains("more than 1024 forms");
  }

  @Test
  void jsonMeansWhatXmlDoes() {
    String json =
        """
        {"pred": "bark", "tense": "past", "Arg0": {"id": "x", "pred": "dog", "num": "pl", "begin": 0, "end": 4},
         "Mod": [{"pred": "while", "Arg1": {"pred": "run", "aspect": "prog", "Arg0": {"idref": "x"}}}]}""";

    for (String text :
        List.of(json, "[" + json + "]", "\n{\"lf\": [" + json + "], \"number\": 1}")) {
      assertThat(LfFile.read(new TextInput("f", text)))
          .singleElement()
          .extracting(LfFileTest::outlines)
          .isEqualTo(read(SHORT));
    }
  }

  @Test
  void jsonHasChoicesAndBareWords() {
    String json =
        """
        {"one-of": [{"pred": "dog"}, {"pred": "hound"}], "num": "pl", "Mod": {"opt": "big"}}
        {"pred": "dog", "colour": "red"}""";
    List<LogicalItem> items = LfFile.read(new TextInput("f", json));

    assertThat(outlines(items.get(0)))
        .containsExactly(
            "dog[PLURAL][Mod>1] big", "dog[PLURAL]", "hound[PLURAL][Mod>1] big", "hound[PLURAL]");
    assertThat(items.get(1).problem().orElseThrow())
        .startsWith("f:2: item 2: node on line 2 has the unknown feature colour");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"pred\": \"dog\"",
        "{\"pred\": \"a\", \"pred\": \"b\"}",
        "[{\"pred\": dog}]",
        "["
      })
  void malformedJsonIsRefusedWithItsLine(String json) {
    assertThatThrownBy(() -> LfFile.read(new TextInput("f", "\n" + json)))
        .isInstanceOf(LexicatException.class)
        .hasMessageStartingWith("f:2: malformed JSON");
  }

  @Test
  void anEntityNeverReachesAFile(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "<node id='s' pred='secret'/>");
    String xml = "<!DOCTYPE lf [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><lf>&e;</lf>";
    assertThatThrownBy(() -> LfFile.read(new TextInput("f.xml", xml)))
        .isInstanceOf(LexicatException.class)
        .hasMessageStartingWith("f.xml:1: malformed XML");
  }

  @Test
  void theDeepestFormIsReadAndADeeperOneRefused() {
    IntFunction<String> chain =
        depth -> "<node pred='very'><rel name='Mod'>".repeat(depth) + "</rel></node>".repeat(depth);
    assertThat(item(chain.apply(XmlElement.MAX_DEPTH / 2 - 2)).alternatives()).hasSize(1);
    assertThatThrownBy(() -> item(chain.apply(XmlElement.MAX_DEPTH)))
        .hasMessageContaining("nested more than");
  }
}
