package io.lexicat.batch.job;

import io.lexicat.format.document.InputFormat;
import io.lexicat.format.document.InputToken;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.Japanese;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.resource.ResourceSpecifier;

/**
 * What a command does to each document.
 *
 * @param stages its annotators
 * @param language the language of input that states none
 * @param formalism the kind of tags that it writes
 * @param parses whether it parses, or only tags
 * @param lean whether the user has chosen layers, and so wants small XMI
 */
public record Annotating(
    List<? extends ResourceSpecifier> stages,
    String language,
    String formalism,
    boolean parses,
    boolean lean) {
  public Annotating(
      List<? extends ResourceSpecifier> stages, String language, String formalism, boolean parses) {
    this(stages, language, formalism, parses, false);
  }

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
