package io.lexicat.text;

import java.text.Normalizer;
import java.util.Map;

/**
 * The one spelling that models see of a word that people type in several ways. Output always keeps
 * the user's own characters.
 */
public final class Spelling {
  /** Sorting a pile of accents takes quadratic time, and no real word is this long. */
  private static final int LONGEST_COMPOSED = 1000;

  /** The halves of a negation that was cut at its apostrophe (didn 't), as Penn would cut it. */
  private static final Map<String, String> MISCUT =
      Map.ofEntries(
          Map.entry("'t", "n't"),
          Map.entry("aren", "are"),
          Map.entry("couldn", "could"),
          Map.entry("didn", "did"),
          Map.entry("doesn", "does"),
          Map.entry("don", "do"),
          Map.entry("hadn", "had"),
          Map.entry("hasn", "has"),
          Map.entry("isn", "is"),
          Map.entry("mustn", "must"),
          Map.entry("needn", "need"),
          Map.entry("shouldn", "should"),
          Map.entry("wasn", "was"),
          Map.entry("weren", "were"),
          Map.entry("wouldn", "would"));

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
    plain = MISCUT.getOrDefault(plain, plain);
    return plain.equals(word) ? word : plain;
  }

  /**
   * Returns the word without white space, for formats that separate words by it. A word that was
   * wrapped after a hyphen is joined again, and any other run of white space becomes {@code _}.
   */
  public static String unbroken(String word) {
    return unwrap(word, true);
  }

  /** Returns the word on one line: as {@link #unbroken}, but other white space becomes a space. */
  public static String oneLine(String word) {
    return unwrap(word, false);
  }

  /** Whether the word is a tag of HTML or XML. */
  public static boolean isTag(String word) {
    return word.startsWith("<") && Tokenizer.TAG.matcher(word).matches();
  }

  /** Returns the text without a terminal's colour codes. */
  public static String uncoloured(String text) {
    return ColoursAndEntities.uncoloured(text);
  }

  /** Returns the text at the same offsets, with invisible characters in place of colour codes. */
  public static String withColoursMasked(String text) {
    return ColoursAndEntities.masked(text);
  }

  private static String unwrap(String written, boolean underscore) {
    String word = ColoursAndEntities.uncoloured(written);
    int space = 0;
    while (space < word.length() && !Characters.isSpace(word.charAt(space))) {
      space++;
    }
    if (space == word.length()) {
      return word;
    }
    StringBuilder joined = new StringBuilder(word.length());
    int at = 0;
    while (at < word.length()) {
      int end = at;
      while (end < word.length() && Characters.isSpace(word.charAt(end))) {
        end++;
      }
      if (end == at) {
        joined.append(word.charAt(end++));
      } else if (at == 0
          || !Characters.isHyphen(word.charAt(at - 1))
          || Characters.lineBreaks(word, at, end) == 0) {
        joined.append(underscore ? '_' : ' ');
      }
      at = end;
    }
    return joined.toString();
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
      if (c < ' ' || c > '~' || c == '`' || c == '&') {
        return false;
      }
    }
    return true;
  }

  private static String plainCharacters(String written) {
    String seen = ColoursAndEntities.resolved(written).map(DerivedText::text).orElse(written);
    String word = Characters.lineBreaks(seen, 0, seen.length()) > 0 ? oneLine(seen) : seen;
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
    return plain.length() > LONGEST_COMPOSED
        ? plain.toString()
        : Normalizer.normalize(plain, Normalizer.Form.NFC);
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

  /**
   * The token as a sentence begins with it. A word with capitals or digits of its own, such as mRNA
   * or p53, is a name and stays.
   */
  public static String capitalized(String token) {
    boolean name =
        token
                .split("-", -1)[0]
                .codePoints()
                .anyMatch(c -> Character.isUpperCase(c) || Character.isDigit(c))
            || token.matches(".*[:/@].*");
    int first = token.codePointAt(0);
    return name || Character.UnicodeScript.of(first) != Character.UnicodeScript.LATIN
        ? token
        : Character.toString(Character.toTitleCase(first))
            + token.substring(Character.charCount(first));
  }
}
