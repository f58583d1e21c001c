package io.lexicat.text;

import java.util.ArrayList;
import java.util.List;

/** The writing systems of words. */
public final class Scripts {

  private Scripts() {}

  /** Whether a character is of a script that puts no spaces between Japanese words. */
  public static boolean isJapanese(int c) {
    return isKana(c) || Character.UnicodeScript.of(c) == Character.UnicodeScript.HAN;
  }

  public static boolean isKana(int c) {
    Character.UnicodeScript script = Character.UnicodeScript.of(c);
    return script == Character.UnicodeScript.HIRAGANA || script == Character.UnicodeScript.KATAKANA;
  }

  /** The character set: a letter's Unicode script and case, or digit, hyphen or other mark. */
  public static String setOf(int c) {
    if (Character.isLetter(c)) {
      String script = Character.UnicodeScript.of(c).name();
      return Character.isUpperCase(c) ? script + "+" : script;
    }
    return Character.isDigit(c) ? "digit" : Characters.isHyphen(c) ? "hyphen" : "mark";
  }

  /** The character sets of a word in order, with each run given once. */
  public static List<String> runs(String word) {
    List<String> runs = new ArrayList<>();
    word.codePoints()
        .mapToObj(Scripts::setOf)
        .forEach(
            set -> {
              if (runs.isEmpty() || !runs.get(runs.size() - 1).equals(set)) {
                runs.add(set);
              }
            });
    return runs;
  }
}
