package io.lexicat.tag.maxent;

import io.lexicat.tag.PosSpelling;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.maxent.weights.FeatureHashes;
import java.util.Arrays;
import java.util.List;

/**
 * A sentence's words and POS tags as hashes. Positions a little beyond either end may be asked for,
 * and give {@link #OUTSIDE}.
 */
final class Words {
  static final int OUTSIDE = 0;

  private static final int MARGIN = 4;

  final int length;

  /** The best POS tags in Penn's spelling, or none before POS tagging. */
  final String[] posNames;

  /** Each word's POS tags, best first, and their probabilities, which sum to one. */
  final int[][] posChoices;

  final float[][] posProbabilities;

  /** Whether the sentence is in capitals, in title case, in lower case or none of these. */
  final int casing;

  /** With {@link WordForm#OUTSIDE} for the margin at each end. */
  private final WordForm[] forms;

  private final int[] pos;

  Words(TaggerInput input, boolean usePos) {
    length = input.words().size();
    posNames = new String[usePos ? length : 0];
    posChoices = new int[posNames.length][];
    posProbabilities = new float[posNames.length][];
    pos = new int[posNames.length];
    forms = new WordForm[length + 2 * MARGIN];
    Arrays.fill(forms, WordForm.OUTSIDE);
    for (int i = 0; i < length; i++) {
      forms[i + MARGIN] = WordForm.of(input.words().get(i));
      if (usePos) {
        setPos(i, input.pos().get(i).tags());
      }
    }
    casing = WordShapes.casing(forms);
  }

  WordForm form(int i) {
    return forms[i + MARGIN];
  }

  /** The word in plain spelling and lower case. */
  String text(int i) {
    return form(i).text;
  }

  int exact(int i) {
    return form(i).exact;
  }

  int lower(int i) {
    return form(i).lower;
  }

  int shape(int i) {
    return form(i).shape;
  }

  int pos(int i) {
    return at(pos, i);
  }

  int prefix(int i, int size) {
    return form(i).prefix(size);
  }

  int suffix(int i, int size) {
    return form(i).suffix(size);
  }

  int lastPiece(int i) {
    return form(i).lastPiece;
  }

  int stem(int i) {
    return form(i).stem;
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
      posChoices[i][c] = FeatureHashes.of(PosSpelling.penn(choices.get(c).label()));
      posProbabilities[i][c] =
          (float) (total > 0 ? choices.get(c).probability() / total : 1.0 / choices.size());
    }
    posNames[i] = PosSpelling.penn(choices.get(0).label());
    pos[i] = posChoices[i][0];
  }
}
