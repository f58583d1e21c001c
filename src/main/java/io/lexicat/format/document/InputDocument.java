package io.lexicat.format.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.document.Document;
import io.lexicat.format.markup.Prose;
import io.lexicat.text.Language;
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
public record InputDocument(String text, List<AnalysedSentence> sentences, Optional<Prose> prose) {
  public InputDocument {
    sentences = List.copyOf(sentences);
  }

  public InputDocument(String text, List<AnalysedSentence> sentences) {
    this(text, sentences, Optional.empty());
  }

  static InputDocument of(Prose prose) {
    return new InputDocument(prose.text().text(), List.of(), Optional.of(prose));
  }

  /** The document that stages take. */
  public Document toDocument(String id, Language language) {
    return new Document(
        id, language, text, sentences.stream().map(one -> one.placed(id, 1)).toList());
  }

  /** The same, where so many characters of a file stood before its markup. */
  public InputDocument shifted(int offset) {
    return new InputDocument(text, sentences, prose.map(one -> one.shifted(offset)));
  }

  /** The same text with other sentences. */
  public InputDocument with(List<AnalysedSentence> others) {
    return new InputDocument(text, others, prose);
  }
}
