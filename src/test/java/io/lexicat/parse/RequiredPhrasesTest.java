package io.lexicat.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Settings;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.parse.forest.Parse;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Span;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RequiredPhrasesTest {
  private static final Parser PARSER =
      Parser.supertagScored(
          Settings.NONE.with(ParserSettings.NBEST, 10_000).with(ParserSettings.FOREST_BEAM, 0.0));

  private static List<Derivation> parses(List<String> categories, List<Span> phrases) {
    List<String> words = Collections.nCopies(categories.size(), "w");
    ParseResult result =
        PARSER.parse(words, words, categories.stream().map(TagChoices::certain).toList(), phrases);
    return result.status() == ParseStatus.FULL
        ? result.parses().stream().map(Parse::derivation).toList()
        : List.of();
  }

  private static boolean has(Derivation derivation, Span range) {
    return derivation.nodes().stream()
        .map(Derivation::leaves)
        .anyMatch(
            leaves ->
                leaves.get(0).index() == range.begin()
                    && leaves.size() == range.end() - range.begin());
  }

  @Test
  void theParsesAreExactlyThoseThatHaveThePhrase() {
    String of = "(NP\\NP)/NP";
    List<String> categories =
        List.of("NP", "(S[dcl]\\NP)/NP", "NP", of, "NP", of, "NP", "conj", "NP");
    List<Derivation> all = parses(categories, List.of());
    assertThat(all).hasSizeGreaterThan(3);
    for (int begin = 0; begin < categories.size(); begin++) {
      for (int end = begin + 1; end <= categories.size(); end++) {
        var range = new Span(begin, end);
        assertThat(parses(categories, List.of(range)))
            .as("%s", range)
            .containsExactlyInAnyOrderElementsOf(
                all.stream().filter(one -> has(one, range)).toList());
      }
    }
  }

  @Test
  void marksAtTheEdgesAndARangeThatCrossesAnotherAreLeftOut() {
    List<TagChoices> tags =
        Stream.of("LRB", "N/N", "N", ".", "N").map(TagChoices::certain).toList();
    assertThat(RequiredPhrases.of(List.of(new Span(0, 4), new Span(2, 5)), tags).ranges())
        .containsExactly(new Span(1, 3));
  }
}
