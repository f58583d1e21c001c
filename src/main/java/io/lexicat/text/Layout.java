package io.lexicat.text;

import java.util.Arrays;
import java.util.List;

/** Tokens as they stand on the page: what touches what, and where lines and paragraphs end. */
final class Layout {
  /** Text is not wrapped narrower than this, so a much shorter line was ended on purpose. */
  private static final int NARROWEST_WRAP = 36;

  /** Nor is it wrapped wider than this. */
  private static final int WIDEST_WRAP = 160;

  private final String text;
  private final List<Span> tokens;
  private final String[] words;
  private final int[] breaksBefore;
  private final int[] lineBefore;
  private final int[] paragraphWidth;

  Layout(String text, List<Span> tokens) {
    this.text = text;
    this.tokens = tokens;
    int size = tokens.size();
    words = new String[size];
    breaksBefore = new int[size];
    lineBefore = new int[size];
    paragraphWidth = new int[size];
    for (int i = 0; i < size; i++) {
      words[i] = Spelling.plain(tokens.get(i).of(text));
      breaksBefore[i] =
          i == 0 ? 0 : Characters.lineBreaks(text, /* begin= */ end(i - 1), /* end= */ begin(i));
    }
    measureLines();
  }

  private void measureLines() {
    int paragraph = 0;
    int width = 0;
    int lineBegin = size() == 0 ? 0 : begin(0);
    for (int i = 0; i < size(); i++) {
      boolean last = i + 1 == size();
      if (Characters.lineBreaks(text, begin(i), end(i)) > 0) {
        width = Math.max(width, begin(i) - lineBegin);
        lineBegin = begin(i);
      }
      if (last || breaksBefore[i + 1] > 0) {
        width = Math.max(width, end(i) - lineBegin);
        if (!last) {
          lineBefore[i + 1] = end(i) - lineBegin;
          lineBegin = begin(i + 1);
        }
      }
      if (last || breaksBefore[i + 1] > 1) {
        Arrays.fill(paragraphWidth, paragraph, i + 1, width);
        paragraph = i + 1;
        width = 0;
      }
    }
  }

  int size() {
    return words.length;
  }

  List<Span> tokens(int from, int to) {
    return tokens.subList(from, to);
  }

  /** A token's plain spelling, or the empty string outside the text. */
  String word(int i) {
    return i < 0 || i >= size() ? "" : words[i];
  }

  String written(int i) {
    return tokens.get(i).of(text);
  }

  boolean touchesPrevious(int i) {
    return i > 0 && i < size() && end(i - 1) >= begin(i);
  }

  boolean startsLine(int i) {
    return i < size() && breaksBefore[i] > 0;
  }

  /** Whether the token starts a line, and the line before or after starts with the same. */
  boolean startsLikeNeighbour(int i) {
    if (i > 0 && !startsLine(i)) {
      return false;
    }
    int before = i - 1;
    while (before > 0 && !startsLine(before)) {
      before--;
    }
    int after = i + 1;
    while (after < size() && !startsLine(after)) {
      after++;
    }
    return word(before).equals(word(i)) || word(after).equals(word(i));
  }

  /** Whether a blank line comes before the token, other than a page break inside a sentence. */
  boolean startsParagraph(int i) {
    if (breaksBefore[i] < 2) {
      return false;
    }
    return !isLower(i) || text.substring(end(i - 1), begin(i)).indexOf('\f') < 0;
  }

  /** Whether the line before this line's first token was ended by its writer, not by wrapping. */
  boolean followsUnwrappedLine(int i) {
    int width = Math.max(paragraphWidth[i], NARROWEST_WRAP);
    return width > WIDEST_WRAP
        ? lineBefore[i] > WIDEST_WRAP || lineBefore[i] * 2 < width
        : (lineBefore[i] + 1 + unbreakable(i)) * 4 < width * 3;
  }

  /** The length of the run of touching tokens that starts with this one. */
  private int unbreakable(int first) {
    int last = first;
    while (touchesPrevious(last + 1)) {
      last++;
    }
    return end(last) - begin(first);
  }

  boolean isLower(int i) {
    return !word(i).isEmpty() && Character.isLowerCase(word(i).codePointAt(0));
  }

  boolean isUpper(int i) {
    return !word(i).isEmpty() && Character.isUpperCase(word(i).codePointAt(0));
  }

  private int begin(int i) {
    return tokens.get(i).begin();
  }

  private int end(int i) {
    return tokens.get(i).end();
  }
}
