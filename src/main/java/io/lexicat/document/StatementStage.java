package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.base.LexicatException;
import io.lexicat.extract.Extractor;
import io.lexicat.extract.Statement;
import io.lexicat.extract.StatementFilter;
import io.lexicat.meaning.Meaning;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Set;

/**
 * Reads the statements off each English sentence's best parse, and keeps those that pass a filter.
 */
public record StatementStage(StatementFilter filter) implements SentenceStage {
  public static final StatementStage ALL =
      new StatementStage(
          new StatementFilter(List.of(), List.of(), new StatementFilter.Demands(0, false, false)));

  @Override
  public Signature signature() {
    return new Signature(Set.of(Layer.POS, Layer.PARSES), Set.of(Layer.STATEMENTS), List.of());
  }

  @Override
  public AnalysedSentence apply(AnalysedSentence sentence) {
    sentence.tokens().forEach(token -> Requirements.pos(sentence, token, English.LANGUAGE));
    if (sentence.parses().isEmpty()) {
      throw new LexicatException(
          sentence.document()
              + ": a sentence has no derivation; add LexicatAnalyzer earlier in the pipeline, and let it keep the layer derivations");
    }
    Meaning meaning = sentence.meaning().orElseThrow();
    List<Span> spans = sentence.tokens().stream().map(AnalysedToken::span).toList();
    List<Statement> all =
        new Extractor(
                meaning, new Extractor.Passage(sentence.text(), sentence.span().begin(), spans))
            .statements();
    return sentence.withStatements(
        filter.select(all, meaning.syntax().parsed.words(), spans, sentence.origin().marked()));
  }
}
