package io.lexicat.role;

import io.lexicat.base.Progress;
import io.lexicat.ccg.Derivation;
import io.lexicat.learn.Classifier;
import io.lexicat.learn.ClassifierTraining;
import io.lexicat.learn.Ranker;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.learn.store.ModelFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads roles off a finished derivation, for a parser that has no heads for them: a maximum-entropy
 * model of function tags, and a ranker of understood subjects. Immutable and thread-safe.
 */
public final class RoleClassifier {
  public static final String SHIPPED = "roles";

  private static final ModelFormat<RoleClassifier> FORMAT =
      new ModelFormat<>(
          "roles", 1, (in, version) -> new RoleClassifier(Classifier.read(in), Ranker.read(in)));

  private static final Optimizer OPTIMIZER = Optimizer.adaGrad(/* passes= */ 4, /* rate= */ 0.1);
  private static final int MOST_WEIGHTS = 120_000;

  private final Classifier functions;
  private final Ranker subjects;

  /**
   * A sentence to learn from.
   *
   * @param linksSubjects whether its roles tell the understood subjects
   */
  public record Example(
      List<String> words,
      List<String> pos,
      Derivation derivation,
      Roles roles,
      boolean linksSubjects) {}

  private RoleClassifier(Classifier functions, Ranker subjects) {
    this.functions = functions;
    this.subjects = subjects;
  }

  /** Takes the shipped name or a path. */
  public static RoleClassifier load(String location) {
    return FORMAT.load(location);
  }

  public void save(Path file) {
    FORMAT.save(
        file,
        out -> {
          functions.write(out);
          subjects.write(out);
        });
  }

  public Roles of(List<String> words, List<String> pos, Derivation derivation) {
    RoleSource source = reading(words, pos, derivation);
    Map<Integer, FunctionTag> tags = new HashMap<>();
    Map<Integer, Integer> understood = new HashMap<>();
    for (int at = 0; at < words.size(); at++) {
      int word = at;
      source.function(word).ifPresent(tag -> tags.put(word, tag));
      source.subject(word).ifPresent(subject -> understood.put(word, subject));
    }
    return new Roles(tags, understood);
  }

  /** The same answers, each found when it is first asked for. The result serves one thread. */
  public RoleSource reading(List<String> words, List<String> pos, Derivation derivation) {
    var features = new RoleFeatures(words, pos, derivation);
    Map<Integer, Optional<FunctionTag>> tags = new HashMap<>();
    Map<Integer, Optional<Integer>> understood = new HashMap<>();
    return new RoleSource() {
      @Override
      public Optional<FunctionTag> function(int head) {
        return tags.computeIfAbsent(
            head, word -> features.headsPhrase(word) ? bestTag(features, word) : Optional.empty());
      }

      @Override
      public Optional<Integer> subject(int verb) {
        return understood.computeIfAbsent(
            verb,
            word -> features.headsClause(word) ? bestSubject(features, word) : Optional.empty());
      }
    };
  }

  private Optional<FunctionTag> bestTag(RoleFeatures features, int head) {
    double[] odds = functions.probabilities(features.ofFunction(head));
    int best = 0;
    for (int label = 1; label < odds.length; label++) {
      best = odds[label] > odds[best] ? label : best;
    }
    return FunctionTag.named(functions.labels().get(best));
  }

  private Optional<Integer> bestSubject(RoleFeatures features, int verb) {
    int best = verb;
    double most = Double.NEGATIVE_INFINITY;
    for (int answer : features.subjectsOf(verb)) {
      double score = subjects.score(features.ofSubject(verb, answer));
      best = score > most ? answer : best;
      most = Math.max(most, score);
    }
    return best == verb ? Optional.empty() : Optional.of(best);
  }

  public static RoleClassifier train(List<Example> examples, Workers workers, Progress progress) {
    List<ClassifierTraining.Decision> decisions = new ArrayList<>();
    List<List<Ranker.Candidate>> contests = new ArrayList<>();
    for (Example example : examples) {
      var features = new RoleFeatures(example.words, example.pos, example.derivation);
      features
          .phraseHeads()
          .forEach(
              head ->
                  decisions.add(
                      new ClassifierTraining.Decision(
                          features.ofFunction(head), example.roles.label(head))));
      for (int verb : features.verbs().filter(any -> example.linksSubjects).toArray()) {
        int right = example.roles.subjects().getOrDefault(verb, verb);
        List<Integer> answers = features.subjectsOf(verb);
        if (answers.contains(right)) {
          contests.add(
              answers.stream()
                  .map(
                      answer ->
                          new Ranker.Candidate(
                              features.ofSubject(verb, answer), 0, answer == right))
                  .toList());
        }
      }
    }
    try (Progress.Task task = progress.start("learning roles", 2L * OPTIMIZER.steps())) {
      return new RoleClassifier(
          ClassifierTraining.train(decisions, OPTIMIZER, MOST_WEIGHTS, workers, task),
          Ranker.train(contests, OPTIMIZER, workers, task));
    }
  }
}
