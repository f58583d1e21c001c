package io.lexicat.format.document;

import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a sentence from each line that is not blank, with offsets into the file's own text. */
final class LineReader {
  private LineReader() {}

  static InputDocument lines(TextInput input) {
    return new InputDocument(
        input.text(),
        tokens(input).sentences().stream()
            .map(sentence -> new InputSentence(sentence.span(), List.of()))
            .toList());
  }

  static InputDocument tokens(TextInput input) {
    List<InputSentence> sentences = new ArrayList<>();
    for (TextInput.Line line : input.lines()) {
      List<InputToken> tokens =
          Fields.spaced(line.text()).stream().map(field -> token(line, field)).toList();
      if (!tokens.isEmpty()) {
        sentences.add(InputSentence.of(tokens));
      }
    }
    return new InputDocument(input.text(), sentences);
  }

  private static InputToken token(TextInput.Line line, Span field) {
    Span span = new Span(line.begin() + field.begin(), line.begin() + field.end());
    return new InputToken(
        span, field.of(line.text()), Optional.empty(), Optional.empty(), List.of());
  }
}
