package io.lexicat.format;

import io.lexicat.ccg.ParseStatus;
import io.lexicat.logic.Composition;
import io.lexicat.logic.LogicalForm;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A sentence with all that a writer can show of it.
 *
 * @param document the name of its input
 * @param number its place in the output, from 1
 * @param text the user's own characters
 * @param span where it stands in the document
 * @param parses its parses, best first; empty if it was only tagged or has no tokens
 * @param offset what to add to its spans, which count from the start of a passage of the document
 */
public record AnalysedSentence(
    String document,
    int number,
    String text,
    Span span,
    List<AnalysedToken> tokens,
    List<AnalysedParse> parses,
    long offset) {
  public AnalysedSentence(
      String document,
      int number,
      String text,
      Span span,
      List<AnalysedToken> tokens,
      List<AnalysedParse> parses) {
    this(document, number, text, span, tokens, parses, 0);
  }

  public AnalysedSentence {
    tokens = List.copyOf(tokens);
    parses = List.copyOf(parses);
    for (AnalysedParse parse : parses) {
      if (parse.derivation().leaves().size() != tokens.size()) {
        throw new IllegalArgumentException(
            "a parse of sentence " + number + " needs a leaf for each token");
      }
    }
  }

  public AnalysedSentence numbered(int place) {
    return new AnalysedSentence(document, place, text, span, tokens, parses, offset);
  }

  public List<String> words() {
    return tokens.stream().map(AnalysedToken::word).toList();
  }

  public Optional<AnalysedParse> bestParse() {
    return parses.stream().findFirst();
  }

  public ParseStatus status() {
    return parses.isEmpty() ? ParseStatus.SKIPPED : parses.get(0).status();
  }

  /** The logical form of the best parse. */
  public Optional<LogicalForm> logicalForm() {
    List<String> pos = tokens.stream().map(AnalysedToken::posOrUnknown).toList();
    return bestParse().map(parse -> Composition.of(parse.derivation(), words(), pos).form());
  }

  /** Each word's supertags, led by the one that the best parse chose. */
  public List<List<String>> supertags() {
    List<List<String>> proposed =
        tokens.stream()
            .map(token -> token.supertags().stream().map(ScoredTag::label).toList())
            .toList();
    if (parses.isEmpty()) {
      return proposed;
    }
    return parses.get(0).derivation().leaves().stream()
        .map(
            leaf ->
                Stream.concat(
                        Stream.of(leaf.category().toString()), proposed.get(leaf.index()).stream())
                    .distinct()
                    .toList())
        .toList();
  }
}
