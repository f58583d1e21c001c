package io.lexicat.extract;

import io.lexicat.text.Span;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Some words of a sentence.
 *
 * @param text the characters of its pieces, with a space between two
 * @param pieces where they stand in the text. <i>turned the offer down</i> has a relation of two,
 *     and the <i>be</i> of an apposition has none. Nor has a quotation's mark, or a speaker who is
 *     named in another sentence
 */
public record Phrase(String text, List<Span> pieces) {
  public static final Phrase NONE = new Phrase("", List.of());

  public Phrase {
    pieces = List.copyOf(pieces);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** From its first character to its last. It must have a piece. */
  public Span extent() {
    int begin = Integer.MAX_VALUE;
    int end = 0;
    for (Span piece : pieces) {
      begin = Math.min(begin, piece.begin());
      end = Math.max(end, piece.end());
    }
    return new Span(begin, end);
  }

  static Phrase joined(List<Phrase> phrases) {
    return new Phrase(
        phrases.stream().map(Phrase::text).collect(Collectors.joining(" ")),
        phrases.stream().flatMap(phrase -> phrase.pieces.stream()).toList());
  }
}
