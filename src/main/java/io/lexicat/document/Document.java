package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Discourse;
import io.lexicat.text.Language;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A text and its sentences, which hold the layers that stages have added. A long text comes as
 * several of these, one for each passage. Immutable.
 *
 * @param sentences empty until the text is segmented; their spans count within {@code text}
 */
public record Document(
    String id, Language language, String text, List<AnalysedSentence> sentences) {
  public Document {
    sentences = List.copyOf(sentences);
  }

  /** The document with sentences and tokens. Those that it has already are kept. */
  public Document segmented() {
    if (language.needsTokens()) {
      return this;
    }
    List<AnalysedSentence> found = new ArrayList<>();
    for (AnalysedSentence given : sentences) {
      found.add(
          given.tokens().isEmpty()
              ? given.withWords(text, language.segmenter().tokenize(text, given.span()))
              : given);
    }
    if (sentences.isEmpty()) {
      for (List<Span> tokens : language.segmenter().segment(text)) {
        found.add(AnalysedSentence.of(id, found.size() + 1, text, tokens));
      }
    }
    found.replaceAll(one -> one.with(Discourse.at(text, one.span().begin())));
    return with(found);
  }

  Document with(List<AnalysedSentence> others) {
    return new Document(id, language, text, others);
  }
}
