package io.lexicat.tag.maxent;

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
        hash = Hashes.mix(hash, kind);
      }
    }
    return hash;
  }

  /** Tells capitals (1), title case (2) and no capital at all (3) from ordinary writing (0). */
  static int casing(String[] words) {
    int small = 0;
    int capitalized = 0;
    int longSmall = 0;
    boolean anyLowerCase = false;
    for (String word : words) {
      if (!word.isEmpty() && Character.isLetter(word.charAt(0))) {
        anyLowerCase |= Character.isLowerCase(word.charAt(word.length() - 1));
        if (Character.isUpperCase(word.charAt(0))) {
          capitalized++;
        } else {
          small++;
          longSmall += word.length() > 4 ? 1 : 0;
        }
      }
    }
    if (capitalized == 0) {
      return 3;
    }
    return !anyLowerCase ? 1 : longSmall == 0 && capitalized > small + 1 ? 2 : 0;
  }

  /** The length of what a regular English word's inflected forms have in common. */
  static int stemLength(String word) {
    int length = word.length();
    for (String ending : ENDINGS) {
      if (length - ending.length() >= LEAST_STEM && word.endsWith(ending)) {
        length -= ending.length();
        break;
      }
    }
    boolean doubled = length > LEAST_STEM && word.charAt(length - 1) == word.charAt(length - 2);
    return doubled ? length - 1 : length;
  }
}
