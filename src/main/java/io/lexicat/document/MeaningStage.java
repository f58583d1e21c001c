package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.base.LexicatException;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.extract.Extractor;
import io.lexicat.meaning.Meaning;
import io.lexicat.reference.SentenceFacts;
import io.lexicat.text.English;
import java.util.List;
import java.util.Set;

/**
 * Reads off one English sentence's meaning all that the {@link DiscourseStage} needs.
 *
 * @param statements whether to read its statements too
 */
record MeaningStage(boolean statements) implements SentenceStage {
  @Override
  public Signature signature() {
    return new Signature(Set.of(Layer.POS, Layer.PARSES), Set.of(), List.of());
  }

  @Override
  public AnalysedSentence apply(AnalysedSentence sentence) {
    sentence.tokens().forEach(token -> Requirements.pos(sentence, token, English.LANGUAGE));
    if (sentence.parses().isEmpty()) {
      throw new LexicatException(
          sentence.document()
              + ": a sentence has no derivation; add LexicatAnalyzer earlier in the pipeline, and let it keep the layer derivations");
    } else if (sentence.status() == ParseStatus.SKIPPED) {
      return sentence.withStatements(List.of()).with(sentence.discourse().with(SentenceFacts.NONE));
    }
    Meaning meaning = sentence.meaning().orElseThrow();
    var passage =
        new Extractor.Passage(
            sentence.text(),
            sentence.span().begin(),
            sentence.tokens().stream().map(AnalysedToken::span).toList());
    List<SentenceFacts.Entity> entities =
        sentence.origin().entities().stream()
            .map(one -> new SentenceFacts.Entity(one.span(), one.kind().matches("(?i)per.*")))
            .toList();
    SentenceFacts facts =
        SentenceFacts.of(meaning, passage, sentence.discourse().lineBreaks(), entities);
    return sentence
        .withStatements(statements ? new Extractor(meaning, passage).statements() : List.of())
        .with(sentence.discourse().with(facts));
  }
}
