package io.lexicat.parse;

import io.lexicat.base.LexicatException;
import java.math.BigDecimal;

/**
 * One setting of the supertagger (Clark and Curran 2004, table 2).
 *
 * @param beta a word gets the categories whose probability is within this factor of its best one's
 * @param dictionaryCutoff the paper's k: a word seen this often gets only categories seen with it
 */
public record Level(double beta, int dictionaryCutoff) {
  /** The cut-off at which the tag dictionary holds nothing back. */
  public static final int NO_DICTIONARY = Integer.MAX_VALUE;

  public Level {
    if (!(beta > 0 && beta <= 1) || dictionaryCutoff < 0) {
      throw malformed(beta + ":" + dictionaryCutoff);
    }
  }

  /** Reads {@code beta:k}, or {@code beta} alone for a level without the dictionary. */
  public static Level parse(String text) {
    String[] parts = text.strip().split(":", 2);
    try {
      return new Level(
          Double.parseDouble(parts[0]),
          parts.length == 1 ? NO_DICTIONARY : Integer.parseInt(parts[1]));
    } catch (NumberFormatException e) {
      throw malformed(text);
    }
  }

  private static LexicatException malformed(String text) {
    return new LexicatException(
        "'"
            + text
            + "' is not a level; give a beta above 0 and at most 1, and perhaps a dictionary cut-off, as in 0.01 or 0.01:20");
  }

  @Override
  public String toString() {
    String plain = BigDecimal.valueOf(beta).stripTrailingZeros().toPlainString();
    return dictionaryCutoff == NO_DICTIONARY ? plain : plain + ":" + dictionaryCutoff;
  }
}
