package io.lexicat.hpsg;

import java.util.List;

/**
 * The dictionary forms of Japanese verbs and adjectives, by the conjugation that Jacy's types name.
 */
final class JapaneseStems {
  /** A consonant verb's last kana in each of its forms, and then in its dictionary form. */
  private static final List<String> ROWS =
      List.of(
          "らりれろっる", "わいえおっう", "かきけこいっく", "たちてとっつ", "さしせそす", "まみめもんむ", "ばびべぼんぶ", "がぎげごいぐ", "なにねのんぬ");

  private JapaneseStems() {}

  static List<String> of(String word, String type) {
    if (word.isEmpty()) {
      return List.of();
    } else if (type.contains("kurusuru-")) {
      return List.of(
          word.replaceFirst("(し|さ|せ|す|すれ|しよ|しろ|せよ)$", "する")
              .replaceFirst("(?<=来)[れよい]?$|(?<=く)れ$", "る")
              .replaceFirst("(き|こ|こよ|こい)$", "くる"));
    } else if (type.contains("-c-stem") || type.contains("-c2-stem")) {
      String root = word.substring(0, word.length() - 1);
      return ROWS.stream()
          .filter(row -> row.indexOf(word.charAt(root.length())) >= 0)
          .map(row -> root + row.charAt(row.length() - 1))
          .toList();
    } else if (type.contains("-v-stem")) {
      return word.endsWith("る")
          ? List.of()
          : List.of(word + "る", word.replaceFirst("[れろよ]$", "") + "る");
    } else if (type.contains("i-adj")) {
      return List.of(word.replaceFirst("(く|かっ|けれ|かろ|い)$", "") + "い");
    }
    return List.of();
  }
}
