package io.lexicat.ud;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.dependency.Dependency;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes Universal Dependencies of a network's scores and the sentence's CCG parse. */
public final class UdDecoder {
  /** The most words that one tree is sought over, since the time grows with their cube. */
  public static final int LONGEST = 400;

  /**
   * Added to the log probability of an attachment that the derivation has too. Chosen on GUM's dev
   * part.
   */
  private static final float AGREEMENT = Float.parseFloat(System.getProperty("agree", "2"));

  /** These rarely have a dependent. */
  private static final Set<String> FUNCTIONAL = Set.of("PUNCT", "ADP", "CCONJ", "SCONJ", "PART");

  private static final float UNDER_FUNCTIONAL = Float.parseFloat(System.getProperty("func", "1"));

  private UdDecoder() {}

  /** Takes the scores of the sentence's pieces, each of at most {@link #LONGEST} words. */
  public static UdTree decode(
      List<UdScores> pieces,
      List<UdWord> words,
      Derivation derivation,
      List<Dependency> dependencies) {
    int[] derived = pieces.size() == 1 ? ContentHeads.of(derivation, words) : new int[0];
    List<UdTree> trees =
        pieces.stream()
            .map(piece -> new UdTree(Labeller.of(piece, Eisner.heads(attachments(piece, derived)))))
            .toList();
    return Enhancer.enhance(UdTree.joined(trees).words(), words, dependencies);
  }

  private static List<float[]> attachments(UdScores scores, int[] derived) {
    int length = scores.attachments().size();
    float[] costs = new float[length + 1];
    for (int word = 0; word < length; word++) {
      for (int tag = 0; tag < scores.labels().upos().size(); tag++) {
        String upos = scores.labels().upos().get(tag);
        if (FUNCTIONAL.contains(upos)) {
          costs[word + 1] +=
              (upos.equals("PUNCT") ? 10 : 1)
                  * UNDER_FUNCTIONAL
                  * (float) StrictMath.exp(scores.upos().get(word)[tag]);
        }
      }
    }
    List<float[]> rows = new ArrayList<>(length);
    for (int word = 0; word < length; word++) {
      float[] row = scores.attachments().get(word).clone();
      for (int head = 0; head <= length; head++) {
        row[head] += (word < derived.length && derived[word] == head ? AGREEMENT : 0) - costs[head];
      }
      rows.add(row);
    }
    return rows;
  }
}
