package io.lexicat.hpsg;

import io.lexicat.text.English;
import io.lexicat.text.Scripts;
import io.lexicat.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes the inflection off words. Languages other than English and Japanese keep their words as
 * they are, in lower case.
 */
public enum Lexemes {
  ENGLISH,
  JAPANESE,
  OTHER;

  private static final Pattern COUNTABLE = Pattern.compile("n_[^_]*_m?c(?!-pl).*");
  private static final Pattern KANA_ENDING = Pattern.compile("(?<=\\p{IsHan})\\p{IsHiragana}+$");

  public static Lexemes of(String language) {
    return switch (language) {
      case English.CODE -> ENGLISH;
      case "ja" -> JAPANESE;
      default -> OTHER;
    };
  }

  /** The language of an entry, as far as its script or the name of its type shows it. */
  public static Lexemes ofEntry(List<String> words, String type) {
    if (String.join("", words).codePoints().anyMatch(Scripts::isKana)) {
      return JAPANESE;
    }
    return LexicalTypes.wordClass(type).isPresent() ? ENGLISH : OTHER;
  }

  /** What a word's forms have in common, as far as that shows without its type. */
  public String base(String word) {
    String lower = Spelling.plain(word).toLowerCase(Locale.ROOT);
    return switch (this) {
      case ENGLISH -> lower.endsWith("s") ? lemma(lower, "NNS") : verb(lower);
      case JAPANESE -> KANA_ENDING.matcher(lower).replaceFirst("");
      case OTHER -> lower;
    };
  }

  /**
   * The stems that an entry of this type may have if it covers these words, the likeliest first.
   */
  public List<List<String>> stems(List<String> words, String type) {
    List<String> lower = words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
    int inflected = this == ENGLISH && type.startsWith("v_") ? 0 : words.size() - 1;
    String word = lower.get(inflected);
    List<String> forms =
        switch (this) {
          case ENGLISH -> english(word, type);
          case JAPANESE -> JapaneseStems.of(word, type);
          case OTHER -> List.of();
        };
    return Stream.concat(forms.stream(), Stream.of(word))
        .distinct()
        .map(
            form ->
                IntStream.range(0, lower.size())
                    .mapToObj(i -> i == inflected ? form : lower.get(i))
                    .toList())
        .toList();
  }

  private static List<String> english(String word, String type) {
    if (type.startsWith("v_")) {
      return List.of(verb(word));
    } else if (COUNTABLE.matcher(type).matches()) {
      return List.of(lemma(word, "NNS"));
    } else if (type.startsWith("aj_")) {
      return List.of(word, lemma(word, word.endsWith("st") ? "JJS" : "JJR"));
    }
    return List.of();
  }

  private static String verb(String word) {
    List<String> tags =
        word.endsWith("s")
            ? List.of("VBZ")
            : word.endsWith("ing") ? List.of("VBG") : List.of("VBD", "VBN");
    return tags.stream()
        .map(tag -> lemma(word, tag))
        .filter(lemma -> !lemma.equals(word))
        .findFirst()
        .orElse(word);
  }

  private static String lemma(String word, String pos) {
    return English.lemmatizer().lemma(word, pos);
  }
}
