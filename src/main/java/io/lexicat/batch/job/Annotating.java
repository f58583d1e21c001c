package io.lexicat.batch.job;

import io.lexicat.analysis.AnalysedToken;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.io.Fields;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.Language;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a command does to each document, as far as reading and writing must know.
 *
 * @param language the language of input that states none
 * @param formalism the kind of tags that it writes
 * @param parses whether it parses, or only tags
 */
public record Annotating(Language language, String formalism, boolean parses) {
  /** In place of a formalism: whichever the annotators write. */
  private static final String ANY_FORMALISM = "";

  /** What a user's own pipeline does. */
  public static Annotating ofPipeline(String language) {
    return new Annotating(Language.of(language), ANY_FORMALISM, true);
  }

  /** The same, where the segmenter knows further abbreviations. */
  public Annotating with(List<String> abbreviations) {
    return new Annotating(
        new Language.Segmented(language, language.segmenter().with(abbreviations)),
        formalism,
        parses);
  }

  boolean isPipeline() {
    return formalism.equals(ANY_FORMALISM);
  }

  /** A word for the progress report. */
  String name() {
    return isPipeline() ? "running" : parses ? "parsing" : "tagging";
  }

  /** A language without spaces cannot be segmented here, so its input must have them. */
  InputFormat reading(InputFormat named) {
    boolean raw = named == InputFormat.TEXT || named == InputFormat.LINES;
    return raw && language.needsTokens() ? InputFormat.TOKENS : named;
  }

  /**
   * A token without the tags that the command was asked to predict, or a multiword entry's words.
   */
  Stream<AnalysedToken> given(AnalysedToken token) {
    if (parses) {
      return Stream.of(token);
    }
    if (formalism.equals(TaggerModel.HPSG) && token.word().contains(" ")) {
      return Fields.spaced(token.word()).stream()
          .map(
              part ->
                  new AnalysedToken(
                      part.of(token.word()),
                      part.shifted(token.span().begin()),
                      Optional.empty(),
                      List.of(),
                      List.of()));
    }
    List<ScoredTag> pos = formalism.equals(TaggerModel.POS) ? List.of() : token.pos();
    return Stream.of(new AnalysedToken(token.word(), token.span(), token.lemma(), pos, List.of()));
  }
}
