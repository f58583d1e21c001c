package io.lexicat.text;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text with plain quotes and hyphens at the same offsets, which may be read past either end. */
final class Cursor {
  private static final int LONGEST_WORD = 40;

  private final String written;
  private final String plain;
  private final Map<Pattern, Matcher> matchers = new HashMap<>();

  Cursor(String written) {
    this.written = written;
    char[] characters = written.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Spelling.plain(characters[i]);
    }
    plain = new String(characters);
  }

  int length() {
    return plain.length();
  }

  /** The plain code point at an offset, or a space outside the text. */
  int at(int offset) {
    return offset < 0 || offset >= plain.length() ? ' ' : plain.codePointAt(offset);
  }

  char written(int offset) {
    return written.charAt(offset);
  }

  String between(int begin, int end) {
    return plain.substring(begin, end);
  }

  boolean isAlphanumeric(int offset) {
    return Character.isLetterOrDigit(at(offset));
  }

  boolean isLetter(int offset) {
    return Character.isLetter(at(offset));
  }

  boolean isDigit(int offset) {
    return Character.isDigit(at(offset));
  }

  boolean isUpper(int offset) {
    return Character.isUpperCase(at(offset));
  }

  boolean isLower(int offset) {
    return Character.isLowerCase(at(offset));
  }

  /** The first offset from this one on that can start a token, or the text's length. */
  int skipBlanks(int offset) {
    int end = offset;
    while (end < length() && Characters.isBlank(at(end))) {
      end += Character.charCount(at(end));
    }
    return end;
  }

  /** The letters and digits that start at an offset. */
  String wordAt(int offset) {
    int end = offset;
    while (isAlphanumeric(end)) {
      end++;
    }
    return between(offset, end);
  }

  /** Whether only letters and digits lie between an offset and the next space. */
  boolean isPlainWord(int offset) {
    int end = offset;
    while (end < offset + LONGEST_WORD && isAlphanumeric(end)) {
      end++;
    }
    return at(end) == ' ';
  }

  /** The letters and digits that end at an offset. */
  String wordBefore(int offset) {
    int begin = Math.max(0, offset);
    while (begin > offset - LONGEST_WORD && isAlphanumeric(begin - 1)) {
      begin--;
    }
    return between(begin, Math.max(0, offset));
  }

  /** Whether a dash starts a line, and a dash and a letter start the line before or after. */
  boolean isBullet(int offset) {
    if (at(offset) != '-' || (offset > 0 && at(offset - 1) != '\n')) {
      return false;
    }
    int before = plain.lastIndexOf('\n', offset - 2) + 1;
    int after = plain.indexOf('\n', offset) + 1;
    return IntStream.of(before, after)
        .anyMatch(line -> line != offset && at(line) == '-' && isLetter(line + 1));
  }

  int lineBreaks(int begin, int end) {
    return Characters.lineBreaks(written, begin, end);
  }

  /** The end of the pattern's match at an offset, or that offset if there is none. */
  int match(Pattern pattern, int offset) {
    Matcher matcher =
        matchers.computeIfAbsent(pattern, p -> p.matcher(plain).useTransparentBounds(true));
    return matcher.region(offset, length()).lookingAt() ? matcher.end() : offset;
  }

  boolean matches(Pattern pattern, int offset) {
    return match(pattern, offset) > offset;
  }
}
