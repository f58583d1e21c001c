package io.lexicat.format.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class InputFormatTest {
  private static InputDocument read(InputFormat format, String text) {
    return format.read(new TextInput("in", text));
  }

  private static void assertRefused(InputFormat format, String text, String start) {
    assertThatThrownBy(() -> read(format, text))
        .isInstanceOf(LexicatException.class)
        .hasMessageStartingWith(start);
  }

  private static String row(String id, String form, String misc) {
    return String.join("\t", id, form, "_", "_", "_", "_", "_", "_", "_", misc) + "\n";
  }

  @Test
  void blankLineIsNoSentence() {
    assertThat(read(InputFormat.LINES, " Go on. \r\n\u00A0\r\nStop").sentences())
        .allMatch(sentence -> sentence.tokens().isEmpty())
        .extracting(AnalysedSentence::span)
        .containsExactly(new Span(1, 7), new Span(13, 17));
  }

  @Test
  void runsOfSpacesMakeNoToken() {
    InputDocument document = read(InputFormat.TOKENS, "\na  b\tc. \n");
    assertThat(document.text()).isEqualTo("\na  b\tc. \n");
    assertThat(document.sentences().get(0).tokens())
        .extracting(AnalysedToken::span)
        .containsExactly(new Span(1, 2), new Span(4, 5), new Span(6, 8));
  }

  @Test
  void tagsAreSplitFromTheRight() {
    InputDocument document = read(InputFormat.TAGGED, "# a comment\n\n#|# a|b|NN ||SYM\n");
    assertThat(document.text()).isEqualTo("# a|b |\n");
    assertThat(document.sentences().get(0).tokens())
        .extracting(token -> token.bestPos().orElseThrow())
        .containsExactly("#", "NN", "SYM");
  }

  @Test
  void malformedItemIsNamedWithItsLine() {
    assertRefused(InputFormat.TAGGED, "a|DT\nb|NN c", "in:2: 'c' is not word|POS;");
    assertRefused(InputFormat.TAGGED, "a|DT|NP/N", "in:1: 'a|DT|NP/N' has a category");
    assertRefused(InputFormat.STAGGED, "a|DT", "in:1: 'a|DT' is not word|POS|category;");
    assertRefused(InputFormat.STAGGED, "a|DT|(NP/N", "in:1: the brackets");
    assertRefused(InputFormat.TSV, "a\tN\n\tN", "in:2: column 1 is empty");
    assertRefused(InputFormat.TSV, "a N", "in:1: 'a N' has spaces but no tab");
    assertRefused(InputFormat.CONLLU, "1 a a", "in:1: CoNLL-U has 10 columns");
    assertRefused(
        InputFormat.CONLLU,
        row("1", "a", "_") + row("1", "b", "_"),
        "in:2: word 1 stands where word 2");
  }

  @Test
  void quotesOfSpreadsheetAreNotText() {
    String tsv = "\"a b\"\t\"N\"\n\"\"\"\"\tLRB\n\"c\"\tN\n";
    assertThat(read(InputFormat.TSV, tsv).sentences().get(0).words())
        .containsExactly("a b", "\"", "\"c\"");
  }

  @Test
  void conlluGivesLemmaAndXpos() {
    assertThat(
            read(InputFormat.CONLLU, "1\tran\trun\tVERB\tVBD\t_\t0\troot\t_\t_")
                .sentences()
                .get(0)
                .tokens())
        .containsExactly(
            new AnalysedToken(
                "ran",
                new Span(0, 3),
                Optional.of("run"),
                List.of(new ScoredTag("VBD", 1)),
                List.of()));
  }

  @Test
  void conlluRestoresSpacingAndParagraphs() {
    InputDocument document =
        read(
            InputFormat.CONLLU,
            "# newdoc\n"
                + row("1", "I", "_")
                + row("2-3", "don't", "SpaceAfter=No")
                + row("2", "do", "_")
                + row("3", "n't", "_")
                + row("3.1", "go", "_")
                + row("4", ".", "_")
                + "\n# newpar\n"
                + row("1-2", "du", "_")
                + row("1", "de", "_")
                + row("2", "le", "_"));
    assertThat(document.text()).isEqualTo("I don't.\n\nde le\n");
    assertThat(document.sentences())
        .extracting(AnalysedSentence::words)
        .containsExactly(List.of("I", "do", "n't", "."), List.of("de", "le"));
  }
}
