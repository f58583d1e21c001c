package io.lexicat.serve;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Discourse;
import io.lexicat.base.LexicatException;
import io.lexicat.ccg.Category;
import io.lexicat.serve.http.Json;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sentence as the page holds it, with the user's corrections. The page sends it back with each
 * question.
 *
 * @param begin its offset among all the sentences that were read
 * @param breaks how many line breaks stand before it
 * @param tokens where each token begins and ends in its text
 * @param parse the rank of the chosen parse, from 0
 */
record Passage(
    @Nullable String text,
    int begin,
    int breaks,
    @Nullable List<Integer> tokens,
    int parse,
    @Nullable List<Fixed> fixed) {
  /** A category that the user has chosen. */
  record Fixed(int token, @Nullable String category) {}

  static Passage of(AnalysedSentence sentence, int begin) {
    int start = sentence.span().begin();
    List<Integer> tokens =
        sentence.tokens().stream()
            .flatMap(token -> Stream.of(token.span().begin() - start, token.span().end() - start))
            .toList();
    return new Passage(
        sentence.text(), begin, sentence.discourse().lineBreaks(), tokens, 0, List.of());
  }

  int length() {
    return Json.required(tokens, "tokens").size() / 2;
  }

  boolean isCorrected() {
    return parse > 0 || (fixed != null && !fixed.isEmpty());
  }

  /** Its first so many tokens, without any layer. */
  AnalysedSentence bare(int most) {
    String whole = Json.required(text, "text");
    List<Integer> ends = Json.required(tokens, "tokens");
    List<AnalysedToken> words = new ArrayList<>();
    int reached = 0;
    for (int i = 0; i < Math.min(most, length()); i++) {
      int from = ends.get(2 * i);
      int to = ends.get(2 * i + 1);
      if (from < reached || to <= from || to > whole.length() || begin < 0 || begin > 1 << 30) {
        throw new LexicatException("a token lies outside its sentence; load the page again");
      }
      words.add(
          new AnalysedToken(
              whole.substring(from, to),
              new Span(begin + from, begin + to),
              Optional.empty(),
              List.of(),
              List.of()));
      reached = to;
    }
    if (words.isEmpty()) {
      throw new LexicatException("the text has no words; type a sentence");
    }
    return new AnalysedSentence(
            "page",
            1,
            whole.substring(0, reached),
            new Span(begin, begin + reached),
            words,
            List.of())
        .with(Discourse.after(breaks));
  }

  /** The sentence with the chosen categories as its only candidates. */
  AnalysedSentence fixed(AnalysedSentence sentence) {
    List<AnalysedToken> words = new ArrayList<>(sentence.tokens());
    for (Fixed one : Objects.requireNonNullElse(fixed, List.<Fixed>of())) {
      String category = Json.required(one.category, "a category");
      try {
        if (one.token >= 0 && one.token < words.size()) {
          TagChoices only = TagChoices.certain(Category.parse(category).toString());
          words.set(one.token, words.get(one.token).withSupertags(only, Optional.empty()));
        }
      } catch (IllegalArgumentException e) {
        throw new LexicatException(
            "'" + category + "' is no category (" + e.getMessage() + "); choose one from the list",
            e);
      }
    }
    return sentence.with(words);
  }

  /** The rank of the chosen parse among those that the sentence has. */
  int rankIn(AnalysedSentence parsed) {
    return Math.max(0, Math.min(parse, parsed.parses().size() - 1));
  }
}
