package io.lexicat.eval.parse;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.Analysis;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.GivenTags;
import io.lexicat.base.Progress;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.eval.Timed;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.Level;
import io.lexicat.text.Language;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * A parser's figures on a treebank. A partial parse is scored like any other. A sentence without a
 * gold derivation counts for coverage, time and chart size only.
 */
public final class ParseScore {

  private static final double SURE = 0.9;

  private final DependencyTally dependencies = new DependencyTally();
  private final Map<Level, Integer> fullParses = new HashMap<>();
  private int sentences;
  private long words;
  private long scoredWords;
  private long rightCategories;
  private long chartEntries;
  private long nanoseconds;

  private final DependencyTally oracle = new DependencyTally();
  private final RoleScore roles = new RoleScore();
  private boolean several;
  private long weighed;
  private long sure;
  private long sureAndRight;

  ParseScore() {}

  /**
   * Analyses a treebank's words, and scores the results.
   *
   * @param goldCategories whether to give the right categories, and leave out the sentences without
   */
  public static ParseScore of(
      List<TreebankSentence> treebank,
      Analyzer analyzer,
      boolean goldCategories,
      Workers workers,
      Progress progress) {
    List<TreebankSentence> sentences =
        treebank.stream().filter(s -> !goldCategories || s.derivation().isPresent()).toList();
    return of(
        sentences,
        s ->
            analyzer.analyze(
                sentences.get(s).words(),
                goldCategories
                    ? GivenTags.ofCategories(sentences.get(s).tagged().supertags())
                    : GivenTags.NONE),
        workers,
        progress);
  }

  /** Parses each sentence, given its number. The time is the sum over the sentences. */
  static ParseScore of(
      List<TreebankSentence> treebank,
      IntFunction<Analysis> parser,
      Workers workers,
      Progress progress) {
    List<Timed<Analysis>> results =
        workers.map(treebank.size(), s -> Timed.of(() -> parser.apply(s)), "parsing", progress);
    var score = new ParseScore();
    for (int s = 0; s < treebank.size(); s++) {
      score.add(treebank.get(s), results.get(s).result(), results.get(s).nanoseconds());
    }
    return score;
  }

  void add(TreebankSentence gold, Analysis result, long nanosecondsTaken) {
    sentences++;
    words += gold.words().size();
    chartEntries += result.chartSize();
    nanoseconds += nanosecondsTaken;
    if (result.status() == ParseStatus.FULL) {
      fullParses.merge(result.level(), 1, Integer::sum);
    }
    result.roles().ifPresent(found -> roles.add(gold, found));
    gold.derivation().ifPresent(right -> compare(right, result, gold.words()));
  }

  private void compare(Derivation right, Analysis result, List<String> sentence) {
    List<Dependency> gold = Dependencies.of(right, sentence, Language.usual());
    List<List<Dependency>> parses =
        result.parses().stream()
            .map(
                parse -> parse.dependencies().stream().map(AnalysedParse.Edge::dependency).toList())
            .toList();
    dependencies.add(gold, parses.get(0));
    several |= parses.size() > 1;
    oracle.add(
        gold, Collections.max(parses, Comparator.comparingDouble(own -> overlap(gold, own))));
    for (AnalysedParse.Edge edge : result.best().dependencies()) {
      boolean isSure = edge.probability().orElse(0) > SURE;
      weighed += edge.probability().isPresent() ? 1 : 0;
      sure += isSure ? 1 : 0;
      sureAndRight += isSure && gold.contains(edge.dependency()) ? 1 : 0;
    }
    Derivation found = result.best().derivation();
    Set<Derivation.Leaf> rightLeaves = Set.copyOf(right.leaves());
    scoredWords += sentence.size();
    rightCategories += found.leaves().stream().filter(rightLeaves::contains).count();
  }

  private static double overlap(List<Dependency> gold, List<Dependency> found) {
    return found.stream().filter(gold::contains).count() / (1.0 + gold.size() + found.size());
  }

  /** Of the dependencies with a probability above {@link #SURE}, the percentage that are right. */
  public double surePrecision() {
    return 100.0 * sureAndRight / Math.max(1, sure);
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
            sentences)
        + (weighed == 0
            ? ""
            : String.format(
                Locale.ROOT,
                "%-18s %9.2f of %d\n%-18s %9.2f of %d\n",
                "above " + SURE,
                100.0 * sure / weighed,
                weighed,
                "right among those",
                surePrecision(),
                sure))
        + roles.summary()
        + (several
            ? String.format(Locale.ROOT, "%-18s %9.2f\n", "oracle F1", oracle.labelled().f1())
            : "");
  }
}
