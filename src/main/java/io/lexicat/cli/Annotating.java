package io.lexicat.cli;

import io.lexicat.format.InputToken;
import io.lexicat.tag.TaggerModel;
import java.util.List;
import java.util.Optional;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;

/**
 * What a command does to each document.
 *
 * @param stages its annotators
 * @param language the language of input that states none
 * @param formalism the kind of tags that it writes
 * @param parses whether it parses, or only tags
 */
record Annotating(
    List<AnalysisEngineDescription> stages, String language, String formalism, boolean parses) {
  static final String ENGLISH = "en";

  boolean isEnglish() {
    return language.equals(ENGLISH);
  }

  /** A token without the tags that the command was asked to predict. */
  InputToken given(InputToken token) {
    if (parses) {
      return token;
    }
    Optional<String> pos = formalism.equals(TaggerModel.POS) ? Optional.empty() : token.pos();
    return new InputToken(token.span(), token.word(), pos, token.lemma(), List.of());
  }
}
