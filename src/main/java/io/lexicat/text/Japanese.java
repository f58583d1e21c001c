package io.lexicat.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells Japanese that has not been cut into words. */
public final class Japanese {
  public static final String CODE = "ja";

  /** A word seldom changes between kanji and kana more often than this. */
  private static final int MOST_RUNS = 6;

  private static final int LONGEST_WORD = 24;
  private static final int LONGEST_ALONE = 4;
  private static final Pattern PUNCTUATED =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}][。、！？]|[。、][\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]");
  private static final Pattern PARTICLE =
      Pattern.compile("[\\p{IsHan}\\p{IsKatakana}ー][はがをにでへのとも].|.[をは].");

  private Japanese() {}

  /** A token that is most of its sentence and plainly more than a word, if there is one. */
  public static Optional<String> untokenized(List<String> sentence) {
    boolean alone =
        sentence.stream().filter(token -> token.codePoints().anyMatch(Character::isLetter)).count()
            == 1;
    int length = sentence.stream().mapToInt(String::length).sum();
    return sentence.stream()
        .filter(
            token -> 2 * token.length() > length && token.codePoints().anyMatch(Scripts::isKana))
        .filter(
            token ->
                token.length() > LONGEST_WORD
                    || (token.length() > 2 && PUNCTUATED.matcher(token).find())
                    || Scripts.runs(token).size() > MOST_RUNS
                    || (alone
                        && Scripts.runs(token).size() > 1
                        && (token.length() > LONGEST_ALONE || PARTICLE.matcher(token).find())))
        .findFirst();
  }
}
