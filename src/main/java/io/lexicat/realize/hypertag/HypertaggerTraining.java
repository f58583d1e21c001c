package io.lexicat.realize.hypertag;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.learn.Classifier;
import io.lexicat.learn.ClassifierTraining;
import io.lexicat.learn.ClassifierTraining.Decision;
import io.lexicat.learn.Evidence;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TagChoices;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Trains hypertaggers on one corpus. They share a POS tagger, and learn from its jackknifed tags.
 * Results are the same for any number of threads.
 */
public final class HypertaggerTraining {
  private static final int FOLDS = 2;
  private static final int LONGEST_RUN = 400;

  /**
   * A category rarer than once in this many sentences is left out, unless it was seen often enough.
   */
  private static final int SENTENCES_PER_SLIP = 10_000;

  private static final int ENOUGH = 5;

  private static final int POS_WEIGHTS = 120_000;
  private static final int CATEGORY_WEIGHTS = 700_000;
  private static final Optimizer POS = Optimizer.adaGrad(/* passes= */ 2, /* rate= */ 0.1);
  private static final Optimizer CATEGORIES = Optimizer.adaGrad(/* passes= */ 3, /* rate= */ 0.08);

  private final List<GoldSentence> corpus;
  private final Workers workers;
  private final Progress progress;
  private final Classifier pos;
  private final List<List<TagChoices>> heldOutPos;

  public HypertaggerTraining(List<GoldSentence> sentences, Workers workers, Progress progress) {
    this.corpus = GoldSentence.forTraining(sentences, workers);
    this.workers = workers;
    this.progress = progress;
    List<List<Decision>> decisions = workers.map(corpus.size(), s -> posDecisions(corpus.get(s)));
    if (decisions.stream().allMatch(List::isEmpty)) {
      throw new LexicatException(
          "the training data holds no derivation; give Penn trees or AUTO files");
    }
    int run = Math.max(1, Math.min(LONGEST_RUN, corpus.size() / (FOLDS * FOLDS)));
    List<Classifier> models;
    try (Progress.Task task =
        progress.start("training the hypertagger's POS tagger", (FOLDS + 1L) * POS.steps())) {
      // The last model leaves out no fold.
      models =
          workers.map(
              FOLDS + 1,
              fold ->
                  ClassifierTraining.train(
                      IntStream.range(0, corpus.size())
                          .filter(s -> s / run % FOLDS != fold || corpus.size() < FOLDS)
                          .boxed()
                          .flatMap(s -> decisions.get(s).stream())
                          .toList(),
                      POS,
                      POS_WEIGHTS,
                      workers,
                      task));
    }
    this.pos = models.get(FOLDS);
    this.heldOutPos =
        workers.map(
            corpus.size(),
            s -> Hypertagger.likelyPos(corpus.get(s).form(), models.get(s / run % FOLDS)));
  }

  /** Trains a hypertagger that has the features of the graph's structure and of these groups. */
  public Hypertagger train(Set<FeatureGroup> groups) {
    List<Decision> decisions =
        workers.map(corpus.size(), s -> categoryDecisions(s, groups)).stream()
            .flatMap(List::stream)
            .toList();
    Map<String, Long> counts =
        decisions.stream().collect(Collectors.groupingBy(Decision::label, Collectors.counting()));
    counts.values().removeIf(count -> count < Math.min(ENOUGH, corpus.size() / SENTENCES_PER_SLIP));
    try (Progress.Task task = progress.start("training the hypertagger", CATEGORIES.steps())) {
      Classifier categories =
          ClassifierTraining.train(
              decisions.stream().filter(d -> counts.containsKey(d.label())).toList(),
              CATEGORIES,
              CATEGORY_WEIGHTS,
              workers,
              task);
      return new Hypertagger(
          Set.copyOf(groups), pos, categories, CategoryDictionary.of(corpus, counts.keySet()));
    }
  }

  private static List<Decision> posDecisions(GoldSentence sentence) {
    var features = new NodeFeatures(sentence.form(), EnumSet.allOf(FeatureGroup.class));
    return decisions(sentence, features::forPos, NodeTags::pos);
  }

  private List<Decision> categoryDecisions(int s, Set<FeatureGroup> groups) {
    var features = new NodeFeatures(corpus.get(s).form(), groups);
    List<TagChoices> likely = groups.contains(FeatureGroup.POS) ? heldOutPos.get(s) : List.of();
    return decisions(corpus.get(s), n -> features.forCategory(n, likely), NodeTags::categories);
  }

  private static List<Decision> decisions(
      GoldSentence sentence, IntFunction<Evidence> evidence, Function<NodeTags, TagChoices> layer) {
    List<NodeTags> gold = sentence.tags();
    return IntStream.range(0, gold.size())
        .filter(n -> !sentence.form().isMark(n))
        .mapToObj(n -> new Decision(evidence.apply(n), layer.apply(gold.get(n)).best().label()))
        .toList();
  }
}
