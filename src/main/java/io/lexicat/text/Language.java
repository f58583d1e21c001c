package io.lexicat.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What Lexicat knows of a language. A model states its language, and the rest follows from this
 * object. The defaults are those of a language of which only the code is known.
 */
public interface Language {
  /** The language with an ISO 639 code. */
  static Language of(String code) {
    return code.equals(English.CODE) ? English.LANGUAGE : new Other(code);
  }

  /** The two letters of a language that has them, for its three. */
  static String shortest(String code) {
    return code.length() != 3
        ? code
        : Stream.of(Locale.getISOLanguages())
            .filter(known -> Locale.forLanguageTag(known).getISO3Language().equals(code))
            .findFirst()
            .orElse(code);
  }

  /** The language of text that neither states one nor meets a model that does. */
  static Language usual() {
    return English.LANGUAGE;
  }

  /** A language as the readers need it, with a user's own segmenter. */
  record Segmented(Language base, Segmenter segmenter) implements Language {
    @Override
    public String code() {
      return base.code();
    }

    @Override
    public Optional<String> doubt(String text) {
      return base.doubt(text);
    }
  }

  /** A language without tables of its own. */
  record Other(String code) implements Language {}

  String code();

  /** English's rules serve for any language that puts spaces between its words. */
  default Segmenter segmenter() {
    return English.LANGUAGE.segmenter();
  }

  /** Whether its text must come cut into words, because it is written without spaces. */
  default boolean needsTokens() {
    return code().equals(Japanese.CODE);
  }

  /** A warning, if a text is long enough to judge and seems to be in another language. */
  default Optional<String> doubt(String text) {
    return Optional.empty();
  }

  /** A word's dictionary form. Takes its CCG category, or an empty string. */
  default Optional<String> lemma(String word, String pos, String category) {
    return Optional.empty();
  }

  /**
   * Cuts the tokens that its treebanks would cut, such as <i>didn't</i>, if there are any.
   *
   * @param stays the tokens that a model knows whole
   */
  default Optional<Clitics> clitics(List<String> tokens, Predicate<String> stays) {
    return Optional.empty();
  }

  /** The name of its POS tag set. */
  default String tagSet() {
    return "pos";
  }

  /** DKPro's coarse value of one of its POS tags, such as {@code NOUN}; nothing for any other. */
  default Optional<String> coarse(String tag) {
    return Optional.empty();
  }

  /** Whether a verb's subject controls its infinitive even where it has an object. */
  default boolean hasSubjectControl(String verb) {
    return false;
  }
}
