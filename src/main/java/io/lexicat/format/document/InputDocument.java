package io.lexicat.format.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Origin;
import io.lexicat.document.Document;
import io.lexicat.format.markup.Prose;
import io.lexicat.tag.ScoredTag;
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

  /** The document that stages take. Its supertags count as equally likely. */
  public Document toDocument(String id, Language language) {
    return new Document(
        id, language, text, sentences.stream().map(sentence -> sentence(id, sentence)).toList());
  }

  private AnalysedSentence sentence(String id, InputSentence given) {
    List<AnalysedToken> tokens =
        given.tokens().stream()
            .map(
                token ->
                    new AnalysedToken(
                        token.span().of(text),
                        token.span(),
                        token.lemma(),
                        token.pos().stream().map(tag -> new ScoredTag(tag, 1)).toList(),
                        token.scoredSupertags()))
            .toList();
    return new AnalysedSentence(
        id,
        1,
        given.span().of(text),
        given.span(),
        tokens,
        List.of(),
        Origin.START.of(given.id(), given.conllu()));
  }

  /** The same text with other sentences. */
  public InputDocument with(List<InputSentence> others) {
    return new InputDocument(text, others, prose);
  }
}
