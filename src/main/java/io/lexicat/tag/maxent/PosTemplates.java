package io.lexicat.tag.maxent;

import io.lexicat.tag.maxent.weights.Features;

/** Features for POS tagging. A change to them makes the saved models of this set wrong. */
final class PosTemplates implements Templates {
  private static final int TOPIC_REACH = 15;
  private static final float TOPIC_VALUE = 0.4f;

  private final Words w;

  /** For each word, whether an odd number of straight double quotes comes before it. */
  private final int[] quoted;

  PosTemplates(Words words) {
    this.w = words;
    this.quoted = new int[words.length];
    for (int i = 1; i < quoted.length; i++) {
      quoted[i] = quoted[i - 1] ^ (words.form(i - 1).isStraightQuote ? 1 : 0);
    }
  }

  @Override
  public void local(int i, Features out) {
    int word = w.lower(i);
    int place = place(i);
    out.add(0, 0);
    out.add(1, w.exact(i), i == 0 ? 1 : 0, w.casing == 1 || w.casing == 2 ? 1 : 0);
    for (int d = -2; d <= 2; d++) {
      out.add(2, d, w.lower(i + d));
    }
    for (int size = 1; size <= 5 && size <= w.text(i).length(); size++) {
      out.add(3, w.suffix(i, size));
      out.add(4, w.prefix(i, size));
    }
    out.add(5, w.shape(i));
    out.add(6, w.shape(i), w.casing, place);
    out.add(7, w.shape(i - 1), w.shape(i), w.casing);
    out.add(8, w.shape(i), w.shape(i + 1), w.casing);
    out.add(9, w.shape(i), w.suffix(i, 2));
    out.add(10, w.lower(i - 1), word);
    out.add(11, word, w.lower(i + 1));
    out.add(12, w.suffix(i - 1, 3));
    out.add(13, w.suffix(i + 1, 3));
    out.add(14, w.lower(i - 1), w.suffix(i, 2));
    out.add(15, w.suffix(i, 2), w.lower(i + 1));
    out.add(16, w.lower(i - 2), w.lower(i - 1));
    out.add(17, w.lower(i + 1), w.lower(i + 2));
    out.add(18, w.lastPiece(i));
    out.add(19, w.stem(i));
    out.add(20, w.lower(i - 1), w.lower(i + 1));
    out.add(21, word, w.suffix(i + 1, 2));
    out.add(22, w.shape(i), Math.min(w.text(i).length(), 12));
    if (w.form(i).isStraightQuote) {
      out.add(23, quoted[i], place);
    }
  }

  /** The features of {@link #local} that need only the word which is {@code offset} away. */
  static void ofOneWord(WordForm word, int offset, Features out) {
    out.add(2, offset, word.lower);
    if (offset == 0) {
      out.add(0, 0);
      for (int size = 1; size <= 5 && size <= word.text.length(); size++) {
        out.add(3, word.suffix(size));
        out.add(4, word.prefix(size));
      }
      out.add(5, word.shape);
      out.add(9, word.shape, word.suffix(2));
      out.add(18, word.lastPiece);
      out.add(19, word.stem);
      out.add(22, word.shape, Math.min(word.text.length(), 12));
    } else if (Math.abs(offset) == 1) {
      out.add(offset < 0 ? 12 : 13, word.suffix(3));
    }
  }

  /** The rest of them. */
  void ofSeveralWords(int i, Features out) {
    WordForm word = w.form(i);
    WordForm before = w.form(i - 1);
    WordForm after = w.form(i + 1);
    out.add(1, word.exact, i == 0 ? 1 : 0, w.casing == 1 || w.casing == 2 ? 1 : 0);
    out.add(6, word.shape, w.casing, place(i));
    out.add(7, before.shape, word.shape, w.casing);
    out.add(8, word.shape, after.shape, w.casing);
    out.add(10, before.lower, word.lower);
    out.add(11, word.lower, after.lower);
    out.add(14, before.lower, word.suffix(2));
    out.add(15, word.suffix(2), after.lower);
    out.add(16, w.lower(i - 2), before.lower);
    out.add(17, after.lower, w.lower(i + 2));
    out.add(20, before.lower, after.lower);
    out.add(21, word.lower, after.suffix(2));
    if (word.isStraightQuote) {
      out.add(23, quoted[i], place(i));
    }
  }

  private int place(int i) {
    return i == 0 ? 0 : i == w.length - 1 ? 1 : 2;
  }

  @Override
  public void stacked(int i, FirstPassTags g, Features out) {
    int word = w.lower(i);
    local(i, out);
    for (int d = -3; d <= 3; d++) {
      g.addLikely(100, i + d, d, out);
    }
    out.add(101, g.best(i - 2), g.best(i - 1));
    out.add(102, g.best(i - 1), g.best(i + 1));
    out.add(103, g.best(i + 1), g.best(i + 2));
    out.add(104, g.best(i - 3), g.best(i - 2), g.best(i - 1));
    out.add(105, g.best(i + 1), g.best(i + 2), g.best(i + 3));
    out.add(106, word, g.best(i - 1), g.best(i + 1));
    out.add(107, word, g.best(i + 1), g.best(i + 2));
    out.add(108, word, g.best(i - 2), g.best(i - 1));
    out.add(109, g.best(i - 1), g.best(i), g.best(i + 1));
    out.add(110, w.lower(i - 2), g.best(i - 1));
    out.add(111, w.lower(i - 1), g.best(i + 1));
    out.add(112, g.best(i - 2), w.lower(i - 1));
    Outline o = g.outline(w);
    int guess = g.best(i);
    out.add(113, guess, o.verbsAround(i));
    out.add(114, guess, o.left(i, 2));
    out.add(115, guess, o.left(i, 3));
    out.add(116, guess, o.right(i, 2));
    out.add(117, word, o.right(i, 2));
    out.add(118, guess, w.lower(o.verbBefore[i]));
    out.add(119, guess, g.best(o.verbBefore[i]), w.lower(i - 1));
    out.add(120, guess, g.best(o.verbBefore[i]), g.best(o.verbAfter[i]));
    out.add(121, word, w.stem(o.verbBefore[i]));
    out.add(122, g.best(i - 1), o.verbsAround(i));
    // The subject matter says whether a capital marks a name or a symbol, and what a hyphen does.
    if (!Character.isLowerCase(w.text(i).isEmpty() ? 'x' : w.text(i).charAt(0))) {
      for (int j = Math.max(0, i - TOPIC_REACH); j < Math.min(w.length, i + TOPIC_REACH); j++) {
        if (j != i && w.text(j).length() > 3) {
          out.addReal(123, w.stem(j), TOPIC_VALUE);
          out.addReal(124, w.suffix(j, 3), TOPIC_VALUE);
        }
      }
    }
  }
}
