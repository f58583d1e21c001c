package io.lexicat.text;

import java.util.List;

/**
 * Finds sentences and Penn-style tokens, as offsets into the untouched text. Every visible
 * character is in exactly one token, and time is linear in the text. It is immutable and
 * thread-safe.
 */
public final class Segmenter {
  private static final Segmenter ENGLISH =
      new Segmenter(new SegmenterWords(new WordTable("en/segmenter.txt")));

  private final SegmenterWords words;

  private Segmenter(SegmenterWords words) {
    this.words = words;
  }

  public static Segmenter english() {
    return ENGLISH;
  }

  /** Returns the tokens of each sentence. No sentence is empty. */
  public List<List<Span>> segment(String text) {
    return sentences(text, tokenize(text, new Span(0, text.length())));
  }

  /** Returns the tokens in a part of the text, such as a sentence that was found elsewhere. */
  public List<Span> tokenize(String text, Span within) {
    return new Tokenizer(words, within.of(text))
        .tokens().stream()
            .map(token -> new Span(token.begin() + within.begin(), token.end() + within.begin()))
            .toList();
  }

  /** Groups tokens, which are in order and may have been found elsewhere, into sentences. */
  public List<List<Span>> sentences(String text, List<Span> tokens) {
    return new SentenceSplitter(words, new Layout(text, List.copyOf(tokens))).sentences();
  }
}
