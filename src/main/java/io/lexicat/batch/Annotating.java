package io.lexicat.batch;

import io.lexicat.format.InputFormat;
import io.lexicat.format.InputToken;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.Japanese;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;

/**
 * What a command does to each document.
 *
 * @param stages its annotators
 * @param language the language of input that states none
 * @param formalism the kind of tags that it writes
 * @param parses whether it parses, or only tags
 */
public record Annotating(
    List<AnalysisEngineDescription> stages, String language, String formalism, boolean parses) {
  public static final String ENGLISH = "en";

  /** In place of a formalism: whichever the stages write. */
  public static final String ANY_FORMALISM = "";

  /** Raw Japanese cannot be segmented here, so it must have spaces. */
  InputFormat reading(InputFormat named) {
    boolean raw = named == InputFormat.TEXT || named == InputFormat.LINES;
    return raw && language.equals(Japanese.CODE) ? InputFormat.TOKENS : named;
  }

  /**
   * A token without the tags that the command was asked to predict, or a multiword entry's words.
   */
  Stream<InputToken> given(InputToken token) {
    if (parses) {
      return Stream.of(token);
    }
    if (formalism.equals(TaggerModel.HPSG) && token.word().contains(" ")) {
      return token.words().stream();
    }
    Optional<String> pos = formalism.equals(TaggerModel.POS) ? Optional.empty() : token.pos();
    return Stream.of(new InputToken(token.span(), token.word(), pos, token.lemma(), List.of()));
  }
}
