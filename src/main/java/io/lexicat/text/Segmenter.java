package io.lexicat.text;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Finds sentences and Penn-style tokens, as offsets into the untouched text. Every visible
 * character is in exactly one token, and time is linear in the text. It is immutable and
 * thread-safe.
 */
public final class Segmenter {
  private final SegmenterWords words;

  Segmenter(SegmenterWords words) {
    this.words = words;
  }

  /**
   * The same with further abbreviations, each with or without its last full stop. One of several
   * words, such as <i>op. cit.</i>, counts for each of them.
   */
  public Segmenter with(List<String> abbreviations) {
    return new Segmenter(
        words.with(
            abbreviations.stream()
                .flatMap(
                    entry -> {
                      List<String> parts = List.of(Spelling.plain(entry).strip().split("\\s+", -1));
                      return parts.stream()
                          .filter(
                              part ->
                                  part.endsWith(".") || part.equals(parts.get(parts.size() - 1)));
                    })
                .map(part -> part.replaceFirst("\\.$", ""))
                .collect(Collectors.toSet())));
  }

  /** Returns the tokens of each sentence. No sentence is empty. */
  public List<List<Span>> segment(String text) {
    return ColoursAndEntities.resolved(text)
        .map(
            seen ->
                sentences(seen.text(), tokens(seen.text())).stream()
                    .map(sentence -> sentence.stream().map(seen::inSource).toList())
                    .toList())
        .orElseGet(() -> sentences(text, tokens(text)));
  }

  /** Returns the tokens in a part of the text, such as a sentence that was found elsewhere. */
  public List<Span> tokenize(String text, Span within) {
    String part = within.of(text);
    return ColoursAndEntities.resolved(part)
        .map(seen -> tokens(seen.text()).stream().map(seen::inSource))
        .orElseGet(() -> tokens(part).stream())
        .map(token -> token.shifted(within.begin()))
        .toList();
  }

  private List<Span> tokens(String text) {
    return new Tokenizer(words, text).tokens();
  }

  /** Groups tokens, which are in order and may have been found elsewhere, into sentences. */
  public List<List<Span>> sentences(String text, List<Span> tokens) {
    return new SentenceSplitter(words, new Layout(text, List.copyOf(tokens))).sentences();
  }
}
