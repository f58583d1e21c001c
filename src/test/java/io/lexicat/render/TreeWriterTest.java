package io.lexicat.render;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.Rule;
import io.lexicat.text.Span;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeWriterTest {
  private static Derivation leaf(String category, int index) {
    return new Derivation.Leaf(Category.parse(category), index);
  }

  private static String drawn(List<String> words, ParseStatus status, Derivation derivation)
      throws IOException {
    Span span = new Span(0, 0);
    List<AnalysedToken> tokens =
        words.stream()
            .map(word -> new AnalysedToken(word, span, Optional.empty(), List.of(), List.of()))
            .toList();
    List<AnalysedParse> parses = List.of(new AnalysedParse(status, 0, derivation, List.of()));
    StringWriter out = new StringWriter();
    new TreeWriter()
        .write(new AnalysedSentence("in", 3, String.join(" ", words), span, tokens, parses), out);
    return out.toString();
  }

  @Test
  void wordsRunDownTheMarginBesideTheirCategories() throws IOException {
    Derivation subject =
        new Derivation.Unary(Category.parse("NP"), Rule.TYPE_CHANGING, leaf("N", 0));
    Derivation clause =
        new Derivation.Binary(
            Category.parse("S[dcl]"),
            Rule.BACKWARD_APPLICATION,
            false,
            subject,
            leaf("S[dcl]\\NP", 1));
    assertThat(drawn(List.of("Pumps", "leak"), ParseStatus.FULL, clause))
        .isEqualTo(
            """
            Sentence 3: Pumps leak

                   S[dcl]  by backward application
                   ├ NP  by type changing
            Pumps  │ └ N
            leak   └ S[dcl]\\NP

            """);
  }

  @Test
  void partialParseIsMarkedAndItsFragmentsStandApart() throws IOException {
    Derivation fragments = Derivation.ofFragments(List.of(leaf("NP/N", 0), leaf("conj", 1)));
    assertThat(drawn(List.of("the", "or"), ParseStatus.PARTIAL, fragments))
        .contains("PARTIAL", "2 fragments", "\nthe  NP/N\nor   conj\n");
  }

  @Test
  void deepTreeFitsTerminalWithEveryWordOnce() throws IOException {
    List<String> words = IntStream.range(0, 60).mapToObj(i -> "w" + i).toList();
    Derivation noun = leaf("N", 59);
    for (int i = 58; i >= 0; i--) {
      noun =
          new Derivation.Binary(
              noun.category(), Rule.FORWARD_APPLICATION, false, leaf("N/N", i), noun);
    }
    List<String> lines = drawn(words, ParseStatus.FULL, noun).lines().skip(1).toList();
    assertThat(lines).allMatch(line -> line.length() <= 80).contains("Part 1:");
    assertThat(
            lines.stream().filter(line -> line.startsWith("w")).map(line -> line.split(" ", -1)[0]))
        .isEqualTo(words);
  }
}
