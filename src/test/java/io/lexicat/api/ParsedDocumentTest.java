package io.lexicat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsedDocumentTest {
  private static final TextParser PARSER = TextParser.of("fast");

  private static Statement row(String text, String predicate) {
    return PARSER.read(text).statements().stream()
        .filter(one -> one.predicate().equals(predicate))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Nora Quist bought a farm in 1990. She planted apples there. | plant | Nora Quist",
        "Olaf Brandt owns the mill. Brandt hired two clerks. | hire | Olaf Brandt",
        "In his first year, Dr. Olaf Brandt hired two clerks. | hire | Olaf Brandt",
        "We measured Pax3 in embryos. This gene controls migration. | control | Pax3",
        "The feed conversion ratio (FCR) is low. FCR predicts profit. | predict | feed conversion ratio",
        "The old barn [3] needs a roof. | need | old barn",
        "Oslo and Bergen are rivals. | be | Oslo and Bergen",
        "`\"I sold the cow,\" Olaf Brandt said.` | sell | Olaf Brandt",
        "The fair closed early. It snowed all day. | snow |",
        "`The word \"mutton\" is old. It confuses buyers.` | confuse | word mutton",
        "The two goats both need hay. | need | two goats",
        "They sold the cow. | sell |"
      })
  void anAgentIsNamedByWhatItRefersTo(String text, String predicate, String name) {
    assertThat(row(text, predicate).agentName()).isEqualTo(Optional.ofNullable(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The vet said: \"The herd is ill. Foxes killed a lamb. We must act.\"",
        "“The herd is ill. Foxes killed a lamb. We must act,” the vet said.",
        "'The herd is ill,' the vet said. 'Foxes killed a lamb.'",
        "The vet said, \"The herd is ill.\n\n\"Foxes killed a lamb. We must act.\""
      })
  void whatIsQuotedIsTheSpeakersClaim(String text) {
    Statement quoted = row(text, "kill");
    assertThat(quoted.hedge()).contains("claim");
    assertThat(quoted.sourceName().orElseThrow()).isEqualToIgnoringCase("vet");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The mill closed. It may be that nobody wants flour.",
        "We built a mill. We did it with some help."
      })
  void anItThatMeansNoThingJoinsNoChain(String text) {
    assertThat(PARSER.read(text).chains().stream().flatMap(List::stream))
        .noneMatch(mention -> mention.text().equalsIgnoreCase("it"));
  }

  @Test
  void aNameIsNeverThatOfSomeoneBeside() {
    assertThat(row("Nora Quist owns the mill. Her clerk: Olaf paid the toll.", "pay").sourceName())
        .isNotEqualTo(Optional.of("Nora Quist"));
    assertThat(row("The vet, Nora Quist, left.", "be").patientName()).contains("vet");
    assertThat(
            row(
                    "Pax3 activates Myf5. Shh induces Gli1, and this protein represses Pax7.",
                    "repress")
                .agentName())
        .isNotEqualTo(Optional.of("Pax3"));
  }

  @Test
  void aNameAfterADashIsTheSpeaker() {
    assertThat(row("\"Foxes killed a lamb.\" — Nora Quist", "kill").sourceName())
        .contains("Nora Quist");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The \"tame\" foxes killed a lamb.",
        "The herd is \"ill. It coughs.\n\nFoxes killed a lamb.",
        "The herd is \"ill.\nFoxes killed a lamb.\nThe vet said \"no\" twice.",
        "The farmers' dogs slept. Foxes killed a lamb.",
        "We read \"The Herd Is Ill\" twice. Foxes killed a lamb."
      })
  void otherMarksLeaveAFactAFact(String text) {
    assertThat(row(text, "kill").asserted()).isTrue();
    assertThat(PARSER.read(text).quotations())
        .noneMatch(one -> one.words().text().contains("killed"));
  }

  @Test
  void aDocumentGivesItsChainsQuotationsAndAbbreviations() {
    ParsedDocument read =
        PARSER.read("Nora Quist leads the Farm Board (FB). \"I like goats,\" she said.");
    assertThat(read.abbreviations()).containsExactly(Map.entry("FB", "Farm Board"));
    assertThat(read.quotations())
        .singleElement()
        .satisfies(
            one -> {
              assertThat(one.words().text()).isEqualTo("\"I like goats,\"");
              assertThat(one.speaker())
                  .extracting(ParsedDocument.Mention::text)
                  .containsExactly("Nora Quist", "I", "she");
              assertThat(read.chains()).contains(one.speaker());
            });
  }

  @Test
  void anyOrderOfMarksAndWordsGivesEachSentenceOnce() {
    var random = new Random(1);
    List<String> pieces =
        List.of(
            "\"",
            " \"",
            "\" ",
            " '",
            "' ",
            "“",
            "”",
            " she said",
            " Kim left.",
            " I ran",
            ",",
            ".",
            "\n",
            "\n\n",
            " (",
            ")",
            " AB",
            " its dog");
    for (int round = 0; round < 150; round++) {
      String text =
          random.ints(14, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
      ParsedDocument read = PARSER.read(text);
      assertThatCode(read::statements).as(text).doesNotThrowAnyException();
      assertThat(read.quotations())
          .as(text)
          .isSortedAccordingTo(Comparator.comparingInt(one -> one.words().begin()));
    }
  }
}
