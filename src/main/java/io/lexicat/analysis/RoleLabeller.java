package io.lexicat.analysis;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.network.Encoding;
import io.lexicat.network.HeadNames;
import io.lexicat.network.Network;
import io.lexicat.role.FunctionTag;
import io.lexicat.role.RoleClassifier;
import io.lexicat.role.Roles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Adds function tags and understood subjects to an analysis. */
final class RoleLabeller {
  // Nearly every word has no role, so a head underrates the rare answers. These log odds are taken
  // from "none". They were chosen on MASC dev.
  private static final float AGAINST_NO_TAG = 0.7f;
  private static final float AGAINST_NO_CLAUSE = 3.5f;

  private RoleLabeller() {}

  /** By the shipped classifier, which reads the best derivation. */
  static Analysis byClassifier(Analysis analysis) {
    return analysis.with(
        analysis.status() == ParseStatus.SKIPPED
            ? Roles.NONE
            : RoleClassifier.load(RoleClassifier.SHIPPED)
                .of(analysis.words(), analysis.bestPos(), analysis.best().derivation()));
  }

  static boolean hasHeads(Network network) {
    return network.has(HeadNames.FUNCTIONS) && network.has(HeadNames.SUBJECTS);
  }

  /**
   * By a network's heads, or by the classifier if it was trained without them.
   *
   * @param starts for each token, the place of its first word; then the number of words
   */
  static Analysis byNetwork(
      Analysis analysis, Network network, Encoding encoding, List<Integer> starts) {
    if (!hasHeads(network) || analysis.status() == ParseStatus.SKIPPED) {
      return byClassifier(analysis);
    }
    int[] tokens = new int[encoding.length()];
    for (int token = 0; token + 1 < starts.size(); token++) {
      for (int word = starts.get(token); word < starts.get(token + 1); word++) {
        tokens[word] = token;
      }
    }
    List<float[]> tags = encoding.labelScores(HeadNames.FUNCTIONS);
    IntFunction<float[]> links = null;
    List<Derivation.Leaf> leaves = analysis.best().derivation().leaves();
    List<String> labels = network.labels(HeadNames.FUNCTIONS);
    int none =
        IntStream.range(0, labels.size())
            .filter(at -> FunctionTag.named(labels.get(at)).isEmpty())
            .findFirst()
            .orElse(0);
    Map<Integer, FunctionTag> functions = new HashMap<>();
    Map<Integer, Integer> subjects = new HashMap<>();
    for (int word = 0; word < tokens.length; word++) {
      int token = tokens[word];
      String label = labels.get(best(tags.get(word), none, AGAINST_NO_TAG));
      FunctionTag.named(label).ifPresent(tag -> functions.putIfAbsent(token, tag));
      if (Roles.isNonFinite(leaves.get(token).category())) {
        links = links == null ? encoding.attachmentScores(HeadNames.SUBJECTS) : links;
        int place = best(links.apply(word), word + 1, AGAINST_NO_CLAUSE);
        int subject = place == 0 ? Roles.NOBODY : tokens[place - 1];
        if (subject != token) {
          subjects.put(token, subject);
        }
      }
    }
    return analysis.with(new Roles(functions, subjects));
  }

  private static int best(float[] scores, int none, float penalty) {
    float[] lowered = scores.clone();
    lowered[none] -= penalty;
    return Encoding.best(lowered);
  }
}
