package io.lexicat.analysis;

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

/** Adds function tags and understood subjects to an analysis. */
final class RoleLabeller {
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
    List<float[]> tags = encoding.logProbabilities(HeadNames.FUNCTIONS);
    List<float[]> links = encoding.attachments(HeadNames.SUBJECTS);
    Map<Integer, FunctionTag> functions = new HashMap<>();
    Map<Integer, Integer> subjects = new HashMap<>();
    for (int word = 0; word < tokens.length; word++) {
      int token = tokens[word];
      String label = network.labels(HeadNames.FUNCTIONS).get(Encoding.best(tags.get(word)));
      FunctionTag.named(label).ifPresent(tag -> functions.putIfAbsent(token, tag));
      int place = Encoding.best(links.get(word));
      int subject = place == 0 ? Roles.NOBODY : tokens[place - 1];
      if (subject != token) {
        subjects.put(token, subject);
      }
    }
    return analysis.with(new Roles(functions, subjects));
  }
}
