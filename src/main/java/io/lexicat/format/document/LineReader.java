package io.lexicat.format.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads a sentence from each line that is not blank, with offsets into the file's own text. */
final class LineReader {
  private LineReader() {}

  static InputDocument lines(TextInput input) {
    return new InputDocument(
        input.text(),
        tokens(input).sentences().stream().map(sentence -> sentence.with(List.of())).toList());
  }

  static InputDocument tokens(TextInput input) {
    List<AnalysedSentence> sentences = new ArrayList<>();
    for (TextInput.Line line : input.lines()) {
      List<Span> tokens =
          Fields.spaced(line.text()).stream().map(field -> field.shifted(line.begin())).toList();
      if (!tokens.isEmpty()) {
        sentences.add(AnalysedSentence.of("", 1, input.text(), tokens));
      }
    }
    return new InputDocument(input.text(), sentences);
  }
}
