package io.lexicat.format.document;

import io.lexicat.format.markup.Prose;
import java.util.List;
import java.util.Optional;

/**
 * What one input file holds.
 *
 * @param text the file's own text; or, if the file mixes words with tags, its words with a sentence
 *     on each line; or the prose of markup
 * @param sentences its sentences, or an empty list if the format leaves them to the segmenter
 * @param prose the text's blocks and its way back to the source, if it was taken out of markup
 */
public record InputDocument(String text, List<InputSentence> sentences, Optional<Prose> prose) {
  public InputDocument {
    sentences = List.copyOf(sentences);
  }

  public InputDocument(String text, List<InputSentence> sentences) {
    this(text, sentences, Optional.empty());
  }

  static InputDocument of(Prose prose) {
    return new InputDocument(prose.text().text(), List.of(), Optional.of(prose));
  }

  /** The same text with other sentences. */
  public InputDocument with(List<InputSentence> others) {
    return new InputDocument(text, others, prose);
  }
}
