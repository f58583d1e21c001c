package io.lexicat.text;

import java.text.Normalizer;

/**
 * The one spelling that models see of a word that people type in several ways. Output always keeps
 * the user's own characters.
 */
public final class Spelling {
  private Spelling() {}

  /**
   * Returns the word with straight quotes, real brackets, {@code --} for a dash, {@code ...} for an
   * ellipsis, composed accents, and no ligatures or invisible characters. It returns the same
   * string when nothing changes, and never empties a word.
   */
  public static String plain(String word) {
    if (word.isEmpty()) {
      return word;
    }
    String plain = isPrintableAscii(word) ? word : plainCharacters(word);
    plain = plainMark(plain.isEmpty() ? word : plain);
    return plain.equals(word) ? word : plain;
  }

  /** Returns the bracket that a Penn escape such as {@code -LRB-} stands for, or else the word. */
  public static String unescapeBracket(String word) {
    return switch (word) {
      case "-LRB-" -> "(";
      case "-RRB-" -> ")";
      case "-LSB-" -> "[";
      case "-RSB-" -> "]";
      case "-LCB-" -> "{";
      case "-RCB-" -> "}";
      default -> word;
    };
  }

  private static boolean isPrintableAscii(String word) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c < ' ' || c > '~' || c == '`') {
        return false;
      }
    }
    return true;
  }

  private static String plainCharacters(String word) {
    StringBuilder plain = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      switch (c) {
        case '–', '‒' -> plain.append(word.length() == 1 ? "--" : "-");
        case '—', '―', '⸺', '⸻' -> plain.append("--");
        case '…' -> plain.append("...");
        case 'ﬀ', 'ﬁ', 'ﬂ', 'ﬃ', 'ﬄ', 'ﬅ', 'ﬆ', 'Ĳ', 'ĳ' ->
            plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
        default -> {
          if (!isInvisible(c)) {
            plain.append(plain(c));
          }
        }
      }
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }

  /** The plain form of a character whose plain form is one character. */
  static char plain(char c) {
    return switch (c) {
      case '‘', '’', '‚', '‛', '‹', '›', '`', '´', 'ʼ', '′', '＇' -> '\'';
      case '“', '”', '„', '‟', '«', '»', '″', '＂' -> '"';
      case '‐', '‑', '−' -> '-';
      case '\u00A0', '\u2007', '\u2009', '\u202F' -> ' ';
      default -> c;
    };
  }

  private static boolean isInvisible(char c) {
    int type = Character.getType(c);
    return type == Character.FORMAT || (type == Character.CONTROL && !Character.isWhitespace(c));
  }

  private static String plainMark(String word) {
    return switch (word.charAt(0)) {
      case '\'' -> word.equals("''") ? "\"" : word;
      case '-' -> isRun(word) ? "--" : unescapeBracket(word);
      case '.' -> isRun(word) || word.equals(". . .") ? "..." : word;
      default -> word;
    };
  }

  private static boolean isRun(String word) {
    return word.length() > 1 && word.chars().allMatch(c -> c == word.charAt(0));
  }
}
