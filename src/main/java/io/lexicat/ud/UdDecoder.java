package io.lexicat.ud;

import io.lexicat.ccg.Derivation;
import io.lexicat.meaning.Meaning;
import java.util.ArrayList;
import java.util.List;

/** Makes Universal Dependencies of a network's scores and the sentence's CCG parse. */
public final class UdDecoder {
  /** The most words that one tree is sought over, since the time grows with their cube. */
  public static final int LONGEST = 400;

  /**
   * Added to the log probability of an attachment that the derivation has too. Chosen on GUM's dev
   * part.
   */
  private static final float AGREEMENT = 1.5f;

  private UdDecoder() {}

  /** Takes the scores of the sentence's pieces, each of at most {@link #LONGEST} words. */
  public static UdTree decode(
      List<UdScores> pieces, List<UdWord> words, Derivation derivation, Meaning meaning) {
    int[] derived = pieces.size() == 1 ? ContentHeads.of(derivation, words, meaning) : new int[0];
    List<UdTree> trees =
        pieces.stream()
            .map(piece -> new UdTree(Labeller.of(piece, Eisner.heads(attachments(piece, derived)))))
            .toList();
    return Enhancer.enhance(UdTree.joined(trees).words(), words, meaning);
  }

  private static List<float[]> attachments(UdScores scores, int[] derived) {
    List<float[]> rows = new ArrayList<>();
    for (float[] own : scores.attachments()) {
      int word = rows.size();
      rows.add(own.clone());
      if (word < derived.length && derived[word] != ContentHeads.UNKNOWN) {
        rows.get(word)[derived[word]] += AGREEMENT;
      }
    }
    return rows;
  }
}
