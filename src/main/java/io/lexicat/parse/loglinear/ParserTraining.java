package io.lexicat.parse.loglinear;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.ccg.SeenRules;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.ForestRecipe;
import io.lexicat.parse.PunctuationPlacement;
import io.lexicat.parse.TrainingForests;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;

/** Trains a {@link ParserModel}. The result is the same on each run, for any number of threads. */
public final class ParserTraining {
  /** The β at which to supertag the training sentences. */
  public static final double BETA = 0.0001;

  /**
   * The optimizer of the shipped model. More iterations, or a tighter prior, parse new text worse.
   */
  public static final Optimizer OPTIMIZER =
      Optimizer.adaGrad(/* passes= */ 2, /* rate= */ 0.05)
          .thenLbfgs(/* iterations= */ 2, /* variance= */ 2);

  private static final int MOST_WEIGHTS = 1 << 22;
  private static final int WEIGHTS_PER_WORD = 64;
  private static final int BATCH = 64;

  private ParserTraining() {}

  /**
   * A trained model.
   *
   * @param sentences how many sentences it learnt from; the others were too ambiguous to hold, or
   *     their derivations are not in the grammar's normal form
   * @param words the number of their tokens
   */
  public record Result(ParserModel model, int sentences, long words) {}

  public static Result train(
      List<TrainingSentence> corpus, Optimizer optimizer, Workers workers, Progress progress) {
    List<TrainingSentence> sentences = usable(corpus);
    SeenRules rules = SeenRules.of(sentences.stream().map(TrainingSentence::derivation).toList());
    List<TrainingForest> forests = forests(sentences, rules, workers, progress);
    if (forests.isEmpty()) {
      throw new LexicatException(
          "the training data holds no derivation in the grammar's normal form; give Penn trees or AUTO files");
    }
    long words = forests.stream().mapToLong(forest -> forest.words().length()).sum();
    int hashed = Integer.highestOneBit((int) Math.min(MOST_WEIGHTS, words * WEIGHTS_PER_WORD));
    double[] weights = new double[hashed];
    try (Progress.Task task = progress.start("training the parser", optimizer.steps())) {
      optimizer.fit(new ForestExamples(forests, weights.length), weights, workers, task);
    }
    return new Result(ParserModel.of(rules, weights), forests.size(), words);
  }

  /** The sentences that a chart can derive, with their punctuation where it has it. */
  static List<TrainingSentence> usable(List<TrainingSentence> corpus) {
    return corpus.stream()
        .filter(s -> TrainingForests.derives(s.derivation()))
        .map(
            s ->
                new TrainingSentence(
                    s.words(),
                    s.pos(),
                    s.supertags(),
                    PunctuationPlacement.inNormalForm(s.derivation())))
        .toList();
  }

  private static List<TrainingForest> forests(
      List<TrainingSentence> sentences, SeenRules rules, Workers workers, Progress progress) {
    Queue<TrainingForests> idle = new ConcurrentLinkedQueue<>();
    try (Progress.Task task = progress.start("building forests", sentences.size())) {
      IntFunction<List<TrainingForest>> batch =
          number -> {
            List<TrainingSentence> part =
                sentences.subList(number * BATCH, Math.min(sentences.size(), (number + 1) * BATCH));
            TrainingForests maker =
                Objects.requireNonNullElseGet(
                    idle.poll(), () -> new TrainingForests(rules, ForestRecipe.OWN));
            List<TrainingForest> made =
                part.stream().flatMap(s -> TrainingForest.of(s, maker).stream()).toList();
            idle.add(maker);
            task.step(part.size());
            return made;
          };
      return workers.map((sentences.size() + BATCH - 1) / BATCH, batch).stream()
          .flatMap(List::stream)
          .toList();
    }
  }
}
