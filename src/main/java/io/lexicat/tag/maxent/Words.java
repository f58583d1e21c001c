package io.lexicat.tag.maxent;

import io.lexicat.tag.PosSpelling;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TaggerInput;
import io.lexicat.text.Spelling;
import java.util.List;
import java.util.Locale;

/**
 * A sentence's words and POS tags as hashes. Positions beyond either end may be asked for, and give
 * {@link #OUTSIDE}.
 */
final class Words {
  static final int OUTSIDE = 0;

  final int length;

  /** The words in plain spelling and lower case. */
  final String[] text;

  /** The best POS tags in Penn's spelling, or empty strings before POS tagging. */
  final String[] posNames;

  /** Each word's POS tags, best first, and their probabilities, which sum to one. */
  final int[][] posChoices;

  final float[][] posProbabilities;

  /** Whether the sentence is in capitals, in title case, in lower case or none of these. */
  final int casing;

  private final int[] exact;
  private final int[] lower;
  private final int[] shape;
  private final int[] pos;

  Words(TaggerInput input, boolean usePos) {
    length = input.words().size();
    text = new String[length];
    posNames = new String[length];
    posChoices = new int[usePos ? length : 0][];
    posProbabilities = new float[posChoices.length][];
    exact = new int[length];
    lower = new int[length];
    shape = new int[length];
    pos = new int[length];
    String[] plain = new String[length];
    for (int i = 0; i < length; i++) {
      plain[i] = Spelling.plain(input.words().get(i));
      text[i] = plain[i].toLowerCase(Locale.ROOT);
      exact[i] = Hashes.of(plain[i]);
      lower[i] = text[i].equals(plain[i]) ? exact[i] : Hashes.of(text[i]);
      shape[i] = WordShapes.shape(plain[i]);
      posNames[i] = "";
      if (usePos) {
        setPos(i, input.pos().get(i).tags());
      }
    }
    casing = WordShapes.casing(plain);
  }

  int exact(int i) {
    return at(exact, i);
  }

  int lower(int i) {
    return at(lower, i);
  }

  int shape(int i) {
    return at(shape, i);
  }

  int pos(int i) {
    return at(pos, i);
  }

  int prefix(int i, int size) {
    return has(i) ? Hashes.of(text[i], 0, Math.min(size, text[i].length())) : OUTSIDE;
  }

  int suffix(int i, int size) {
    return has(i)
        ? Hashes.of(text[i], Math.max(0, text[i].length() - size), text[i].length())
        : OUTSIDE;
  }

  /** What follows a word's last inner hyphen, or the whole word. */
  int lastPiece(int i) {
    String word = text[i];
    return Hashes.of(word, word.lastIndexOf('-', word.length() - 2) + 1, word.length());
  }

  int stem(int i) {
    return has(i) ? Hashes.of(text[i], 0, WordShapes.stemLength(text[i])) : OUTSIDE;
  }

  boolean has(int i) {
    return i >= 0 && i < length;
  }

  static int at(int[] column, int i) {
    return i >= 0 && i < column.length ? column[i] : OUTSIDE;
  }

  private void setPos(int i, List<ScoredTag> choices) {
    double total = 0;
    for (ScoredTag choice : choices) {
      total += choice.probability();
    }
    posChoices[i] = new int[choices.size()];
    posProbabilities[i] = new float[choices.size()];
    for (int c = 0; c < choices.size(); c++) {
      posChoices[i][c] = Hashes.of(PosSpelling.penn(choices.get(c).label()));
      posProbabilities[i][c] =
          (float) (total > 0 ? choices.get(c).probability() / total : 1.0 / choices.size());
    }
    posNames[i] = PosSpelling.penn(choices.get(0).label());
    pos[i] = posChoices[i][0];
  }
}
