package io.lexicat.text;

/**
 * A stretch of a text, in UTF-16 units.
 *
 * @param begin the offset of its first character
 * @param end the offset after its last character
 */
public record Span(int begin, int end) {
  public Span {
    if (begin < 0 || end < begin) {
      throw new IllegalArgumentException("no span runs from " + begin + " to " + end);
    }
  }

  /** The characters that this span covers. */
  public String of(String text) {
    return text.substring(begin, end);
  }

  public Span shifted(int distance) {
    return new Span(begin + distance, end + distance);
  }
}
