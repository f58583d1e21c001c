package io.lexicat.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** Chooses between <i>a</i> and <i>an</i> by how the next word is likely to sound. */
public final class Articles {
  /** Vowel letters that are said with a consonant first: unit, European, one. */
  private static final Pattern GLIDE =
      Pattern.compile("eu|ewe|on(?:ce|e\\b|e-)|uni(?![dmn])|unidi|unanim|u[bcfgklrstv][aeiou]|ukr");

  private static final Pattern VOWEL =
      Pattern.compile(
          "[aeiouàáâäéèêíîóôöαεηιο]|h(?:our|onest|onou?r|eir)|8|1[18](?:\\d\\d|(?:,\\d{3})*)(?![\\d,])");

  /** A word whose first letter is said by its name: an MRI, an mRNA, a U-turn. */
  private static final Pattern SPELT =
      Pattern.compile(
          "\\p{Alpha}(?:$|[^\\p{L}'])|\\p{Alpha}\\p{Upper}{1,2}(?!\\p{Upper})|\\p{Alpha}[\\p{Upper}&&[^AEIOU]]{2}");

  private static final Pattern NO_VOWEL =
      Pattern.compile("(?!mrs?\\b|ms\\b|st\\b|mc)[b-df-hj-np-tv-xz]{2,}(?!\\p{L})");

  private static final String NAMED_WITH_A_VOWEL = "aefhilmnorsx";

  private Articles() {}

  public static String indefinite(String nextWord) {
    String lower = nextWord.toLowerCase(Locale.ROOT);
    // A letter is said by its name where no English word could begin so: an npm package, an ssh
    // key.
    boolean spelt = SPELT.matcher(nextWord).lookingAt() || NO_VOWEL.matcher(lower).lookingAt();
    boolean vowel =
        spelt
            ? NAMED_WITH_A_VOWEL.indexOf(lower.charAt(0)) >= 0
            : VOWEL.matcher(lower).lookingAt() && !GLIDE.matcher(lower).lookingAt();
    return vowel ? "an" : "a";
  }
}
