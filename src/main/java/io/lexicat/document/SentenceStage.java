package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import java.util.List;

/** A stage whose result depends on no other sentence, so that sentences can run in parallel. */
interface SentenceStage extends Stage {
  /** Takes a sentence that has tokens. The layers that it has already are kept. */
  AnalysedSentence apply(AnalysedSentence sentence);

  @Override
  default Pass begin() {
    return sentence -> List.of(sentence.tokens().isEmpty() ? sentence : apply(sentence));
  }
}
