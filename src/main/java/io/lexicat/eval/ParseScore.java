package io.lexicat.eval;

import io.lexicat.ccg.Dependencies;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.format.TreebankSentence;
import io.lexicat.parse.Level;
import io.lexicat.parse.ParseResult;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A parser's figures on a treebank. A partial parse is scored like any other. A sentence without a
 * gold derivation counts for coverage, time and chart size only.
 */
public final class ParseScore {
  private final DependencyTally dependencies = new DependencyTally();
  private final Map<Level, Integer> fullParses = new HashMap<>();
  private int sentences;
  private long words;
  private long scoredWords;
  private long rightCategories;
  private long chartEntries;
  private long nanoseconds;

  ParseScore() {}

  void add(TreebankSentence gold, ParseResult result, long nanosecondsTaken) {
    sentences++;
    words += gold.words().size();
    chartEntries += result.chartSize();
    nanoseconds += nanosecondsTaken;
    if (result.status() == ParseStatus.FULL) {
      fullParses.merge(result.level(), 1, Integer::sum);
    }
    gold.derivation().ifPresent(right -> compare(right, result.best().derivation(), gold.words()));
  }

  private void compare(Derivation right, Derivation found, List<String> sentence) {
    dependencies.add(Dependencies.of(right, sentence), Dependencies.of(found, sentence));
    Set<Derivation.Leaf> rightLeaves = Set.copyOf(right.leaves());
    scoredWords += sentence.size();
    rightCategories += found.leaves().stream().filter(rightLeaves::contains).count();
  }

  public DependencyTally dependencies() {
    return dependencies;
  }

  /** The percentage of words that have the right category in the parse. */
  public double categoryAccuracy() {
    return 100.0 * rightCategories / Math.max(1, scoredWords);
  }

  /** The percentage of sentences that have a full parse. */
  public double coverage() {
    return share(fullParses.values().stream().mapToInt(Integer::intValue).sum());
  }

  /** The percentage of sentences whose full parse was found at this level. */
  double coverageAt(Level level) {
    return share(fullParses.getOrDefault(level, 0));
  }

  private double share(int count) {
    return 100.0 * count / Math.max(1, sentences);
  }

  double meanChartSize() {
    return (double) chartEntries / Math.max(1, sentences);
  }

  double seconds() {
    return Math.max(1, nanoseconds) / 1e9;
  }

  double sentencesPerSecond() {
    return sentences / seconds();
  }

  double wordsPerSecond() {
    return words / seconds();
  }

  /** The figures that are the same on every run, as a table. */
  public String summary() {
    return dependencies.summary()
        + String.format(
            Locale.ROOT,
            "%-18s %9.2f of %d\n%-18s %9.2f of %d\n",
            "category accuracy",
            categoryAccuracy(),
            scoredWords,
            "full parses",
            coverage(),
            sentences);
  }
}
