package io.lexicat.text;

/** The kinds of character that separate words and lines. */
public final class Characters {
  private Characters() {}

  /**
   * Whether the character separates words: white space, a no-break space or a control character.
   */
  public static boolean isSpace(int c) {
    return c <= ' ' || (c >= 0x7F && (Character.isISOControl(c) || Character.isSpaceChar(c)));
  }

  /** Whether the character is a space or has no shape of its own, and so cannot start a token. */
  public static boolean isBlank(int c) {
    return isSpace(c) || Character.getType(c) == Character.FORMAT;
  }

  /** Whether the character belongs to the one before it, as an accent or a soft hyphen does. */
  static boolean isExtender(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT;
  }

  static boolean isHyphen(int c) {
    return c == '-' || c == '‐' || c == '‑' || c == '\u00AD';
  }

  /** Counts the line ends in a stretch of text. A paragraph separator counts as two. */
  public static int lineBreaks(String text, int begin, int end) {
    int breaks = 0;
    for (int i = begin; i < end; i++) {
      breaks +=
          switch (text.charAt(i)) {
            case '\n', '\u0085', '\u2028' -> 1;
            case '\r' -> text.startsWith("\n", i + 1) || text.startsWith("\r\n", i + 1) ? 0 : 1;
            case '\u2029' -> 2;
            default -> 0;
          };
    }
    return breaks;
  }
}
