package io.lexicat.eval.parse;

import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.role.Roles;
import java.util.Locale;

/**
 * Scores roles against a treebank's. A function tag is right if it is on the same head word, and an
 * understood subject if it is the same word or both are nobody.
 */
final class RoleScore {
  private long goldTags;
  private long foundTags;
  private long rightTags;
  private long goldSubjects;
  private long rightSubjects;

  void add(TreebankSentence sentence, Roles found) {
    Roles gold = sentence.roles().orElse(null);
    if (gold == null) {
      return;
    }
    goldTags += gold.functions().size();
    foundTags += found.functions().size();
    rightTags +=
        gold.functions().entrySet().stream().filter(found.functions().entrySet()::contains).count();
    if (sentence.linksSubjects()) {
      goldSubjects += gold.subjects().size();
      rightSubjects +=
          gold.subjects().entrySet().stream().filter(found.subjects().entrySet()::contains).count();
    }
  }

  /** The F1 of the function tags. */
  private double functions() {
    return 200.0 * rightTags / Math.max(1, goldTags + foundTags);
  }

  /** The percentage of the treebank's understood subjects that are right. */
  private double subjects() {
    return 100.0 * rightSubjects / Math.max(1, goldSubjects);
  }

  String summary() {
    return row("function tags, F1", functions(), goldTags)
        + row("subjects right", subjects(), goldSubjects);
  }

  private static String row(String name, double value, long count) {
    return count == 0 ? "" : String.format(Locale.ROOT, "%-18s %9.2f of %d\n", name, value, count);
  }
}
