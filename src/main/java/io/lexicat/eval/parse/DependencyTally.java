package io.lexicat.eval.parse;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.dependency.Dependency;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Sums the scores of sentences' dependencies, in all and for each kind. */
public final class DependencyTally {
  private static final String HEADING = "precision    recall        F1      gold";

  private DependencyScore labelled = DependencyScore.NONE;
  private DependencyScore unlabelled = DependencyScore.NONE;
  private final Map<Kind, DependencyScore> kinds = new LinkedHashMap<>();
  private int sentences;
  private int rightSentences;

  private record Kind(Category category, int slot) {
    static Kind of(Dependency dependency) {
      return new Kind(dependency.category(), dependency.slot());
    }

    List<Dependency> among(List<Dependency> dependencies) {
      return dependencies.stream().filter(dependency -> equals(of(dependency))).toList();
    }
  }

  /** Scores one more sentence. */
  public void add(List<Dependency> gold, List<Dependency> proposed) {
    DependencyScore score = DependencyScore.labelled(gold, proposed);
    labelled = labelled.plus(score);
    unlabelled = unlabelled.plus(DependencyScore.unlabelled(gold, proposed));
    sentences++;
    rightSentences +=
        score.matched() == score.gold() && score.matched() == score.proposed() ? 1 : 0;
    for (Kind kind :
        Stream.concat(gold.stream(), proposed.stream()).map(Kind::of).distinct().toList()) {
      kinds.merge(
          kind,
          DependencyScore.labelled(kind.among(gold), kind.among(proposed)),
          DependencyScore::plus);
    }
  }

  public DependencyScore labelled() {
    return labelled;
  }

  public DependencyScore unlabelled() {
    return unlabelled;
  }

  public int sentences() {
    return sentences;
  }

  /** The percentage of sentences whose labelled dependencies are exactly the right ones. */
  public double sentenceAccuracy() {
    return 100.0 * rightSentences / Math.max(1, sentences);
  }

  /** A table of the labelled and unlabelled scores, and the sentence accuracy. */
  public String summary() {
    return " ".repeat(19)
        + HEADING
        + "\n"
        + String.format(
            Locale.ROOT,
            "%-18s %s\n%-18s %s\n\n%-18s %9.2f of %d\n",
            "labelled",
            figures(labelled),
            "unlabelled",
            figures(unlabelled),
            "sentence accuracy",
            sentenceAccuracy(),
            sentences);
  }

  /** A table of the labelled scores of each category's slots, the most frequent first. */
  public String byKind() {
    var table = new StringBuilder(HEADING + "  slot  category\n");
    kinds.entrySet().stream()
        .sorted(Comparator.comparingLong(entry -> -entry.getValue().gold()))
        .forEach(
            entry ->
                table.append(
                    String.format(
                        Locale.ROOT,
                        "%s %5d  %s\n",
                        figures(entry.getValue()),
                        entry.getKey().slot(),
                        entry.getKey().category())));
    return table.toString();
  }

  private static String figures(DependencyScore score) {
    return String.format(
        Locale.ROOT,
        "%9.2f %9.2f %9.2f %9d",
        score.precision(),
        score.recall(),
        score.f1(),
        score.gold());
  }
}
