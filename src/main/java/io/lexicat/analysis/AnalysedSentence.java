package io.lexicat.analysis;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.logic.Composition;
import io.lexicat.logic.LogicalForm;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Span;
import java.util.ArrayList;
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
 */
public record AnalysedSentence(
    String document,
    int number,
    String text,
    Span span,
    List<AnalysedToken> tokens,
    List<AnalysedParse> parses,
    Origin origin) {
  public AnalysedSentence(
      String document,
      int number,
      String text,
      Span span,
      List<AnalysedToken> tokens,
      List<AnalysedParse> parses) {
    this(document, number, text, span, tokens, parses, Origin.START);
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

  /** The sentence of which these are the slices. If they were parsed, they were all skipped. */
  public static AnalysedSentence joined(List<AnalysedSentence> slices, String passage) {
    AnalysedSentence first = slices.get(0);
    List<Derivation.Leaf> leaves = new ArrayList<>();
    slices.stream()
        .flatMap(slice -> slice.bestParse().stream())
        .flatMap(parse -> parse.derivation().leaves().stream())
        .forEach(leaf -> leaves.add(new Derivation.Leaf(leaf.category(), leaves.size())));
    var span = new Span(first.span.begin(), slices.get(slices.size() - 1).span.end());
    return new AnalysedSentence(
        first.document,
        first.number,
        span.of(passage),
        span,
        slices.stream().flatMap(slice -> slice.tokens.stream()).toList(),
        leaves.isEmpty()
            ? List.of()
            : List.of(
                new AnalysedParse(
                    ParseStatus.SKIPPED, 0, Derivation.ofFragments(leaves), List.of())),
        first.origin);
  }

  public AnalysedSentence numbered(int place) {
    return new AnalysedSentence(document, place, text, span, tokens, parses, origin);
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
