package io.lexicat.tag.maxent;

import io.lexicat.tag.maxent.weights.FeatureHashes;
import java.util.List;

/** What the spelling of a word says when the word itself is unknown. */
final class WordShapes {
  private static final List<String> ENDINGS =
      List.of("ying", "ing", "ied", "ies", "ed", "es", "s", "e", "y");
  private static final int LEAST_STEM = 2;

  private WordShapes() {}

  /** Hashes the kinds of a word's characters, with runs cut to two: McCoy-12 is XxXxx-99. */
  static int shape(String word) {
    int hash = 1;
    int previous = -1;
    int run = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      int kind =
          Character.isUpperCase(c)
              ? 'X'
              : Character.isLetter(c) ? 'x' : Character.isDigit(c) ? '9' : c;
      run = kind == previous ? run + 1 : 1;
      previous = kind;
      if (run <= 2) {
        hash = FeatureHashes.mix(hash, kind);
      }
    }
    return hash;
  }

  /** How a word begins. */
  enum Initial {
    NO_LETTER,
    CAPITAL,
    SHORT_SMALL,
    LONG_SMALL
  }

  static Initial initial(String word) {
    if (word.isEmpty() || !Character.isLetter(word.charAt(0))) {
      return Initial.NO_LETTER;
    }
    if (Character.isUpperCase(word.charAt(0))) {
      return Initial.CAPITAL;
    }
    return word.length() > 4 ? Initial.LONG_SMALL : Initial.SHORT_SMALL;
  }

  /** Tells capitals (1), title case (2) and no capital at all (3) from ordinary writing (0). */
  static int casing(WordForm[] words) {
    int small = 0;
    int capitalized = 0;
    boolean anyLongSmall = false;
    boolean anyLowerCase = false;
    for (WordForm word : words) {
      anyLowerCase |= word.initial != Initial.NO_LETTER && word.endsInLowerCase;
      anyLongSmall |= word.initial == Initial.LONG_SMALL;
      capitalized += word.initial == Initial.CAPITAL ? 1 : 0;
      small += word.initial == Initial.SHORT_SMALL ? 1 : 0;
    }
    if (capitalized == 0) {
      return 3;
    }
    return !anyLowerCase ? 1 : !anyLongSmall && capitalized > small + 1 ? 2 : 0;
  }

  /** The length of what a regular English word's inflected forms have in common. */
  static int stemLength(String word) {
    int length = word.length();
    char last = length == 0 ? ' ' : word.charAt(length - 1);
    for (String ending : ENDINGS) {
      if (ending.charAt(ending.length() - 1) == last
          && length - ending.length() >= LEAST_STEM
          && word.endsWith(ending)) {
        length -= ending.length();
        break;
      }
    }
    boolean doubled = length > LEAST_STEM && word.charAt(length - 1) == word.charAt(length - 2);
    return doubled ? length - 1 : length;
  }
}
