package io.lexicat.realize.surface;

import java.util.List;
import java.util.regex.Pattern;

/** Joins Penn-style tokens into text with ordinary spacing. */
final class Detokenizer {
  private static final Pattern CLINGS_LEFT =
      Pattern.compile("[,;:.?!%…]+|[)\\]}”»]|''|(?i:n['’]t|['’](?:s|m|d|re|ve|ll))|[-/]");
  private static final Pattern CLINGS_RIGHT = Pattern.compile("[(\\[{“‘«$£€¥#/-]|``?");

  private Detokenizer() {}

  /**
   * Joins tokens by their spelling and their POS tags. The tags tell a straight quote that opens
   * ({@code ``}) from one that closes, and a hyphen inside a word from a dash.
   */
  static String join(List<String> tokens, List<String> pos) {
    StringBuilder text = new StringBuilder();
    boolean space = false;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      String tag = pos.get(i);
      boolean dash = token.equals("-") && !tag.equals("HYPH") && !tag.equals("SYM");
      boolean left =
          tag.equals("''") || tag.equals("POS") || (!dash && CLINGS_LEFT.matcher(token).matches());
      boolean cannot =
          token.equals("not")
              && i > 0
              && tokens.get(i - 1).equalsIgnoreCase("can")
              && !(i + 1 < tokens.size() && tokens.get(i + 1).equals("only"));
      text.append(space && !left && !cannot ? " " : "").append(token);
      space = !tag.equals("``") && (dash || !CLINGS_RIGHT.matcher(token).matches());
    }
    return text.toString();
  }
}
