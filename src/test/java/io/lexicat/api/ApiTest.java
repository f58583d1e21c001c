package io.lexicat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.LexicatException;
import io.lexicat.cli.Run;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ApiTest {
  @Test
  void textGivesTheParsesOfTheCommandLine() {
    String text = "Hello. The report that the auditor wrote has vanished.";
    List<ParsedSentence> sentences = TextParser.english().parse(text);
    assertThat(sentences.stream().map(ParsedSentence::auto).collect(Collectors.joining()))
        .isEqualTo(Run.of(text, "parse", "--to", "auto").success());
    ParsedSentence second = sentences.get(1);
    assertThat(second.words().get(5))
        .isEqualTo(new ParsedSentence.Word("wrote", 35, 40, "write", "VBD", "(S[dcl]\\NP)/NP"));
    assertThat(second.dependencies())
        .contains(new ParsedSentence.Dependency(second.words().get(5), 2, second.words().get(1)));
    assertThat(second.derivation().last()).isEqualTo(8);
  }

  @Test
  void aLogicalFormGivesItsSentenceBack() {
    String text = "The clerk lost two reports.";
    assertThat(
            TextRealizer.english().realize(TextParser.english().parse(text).get(0).logicalForm()))
        .containsExactly(text);
    assertThatThrownBy(() -> TextRealizer.english().realize("<lf>"))
        .isInstanceOf(LexicatException.class);
  }
}
