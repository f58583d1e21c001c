package io.lexicat.format;

import io.lexicat.text.Span;
import java.util.List;

/**
 * A sentence as a file gives it.
 *
 * @param span where it stands in the document's text
 * @param tokens its tokens, or an empty list if the format leaves them to the segmenter
 */
public record InputSentence(Span span, List<InputToken> tokens) {
  public InputSentence {
    tokens = List.copyOf(tokens);
  }

  public List<String> words() {
    return tokens.stream().map(InputToken::word).toList();
  }
}
