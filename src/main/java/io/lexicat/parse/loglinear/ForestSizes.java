package io.lexicat.parse.loglinear;

import io.lexicat.base.Progress;
import io.lexicat.ccg.SeenRules;
import io.lexicat.parse.ForestRecipe;
import io.lexicat.parse.TrainingForests;
import io.lexicat.parse.forest.Forest;
import java.util.List;

/**
 * The room that the training forests of some sentences take: a row of table 3 of Clark and Curran
 * (2004).
 *
 * @param forests how many of the sentences have a forest that fits and holds their derivation
 */
public record ForestSizes(int forests, long nodes, long edges, long bytes) {
  /** Makes the forests one at a time, and keeps none. */
  public static ForestSizes of(
      List<TrainingSentence> corpus, SeenRules rules, ForestRecipe recipe, Progress progress) {
    var maker = new TrainingForests(rules, recipe);
    List<TrainingSentence> sentences = ParserTraining.usable(corpus);
    var sizes = new ForestSizes(0, 0, 0, 0);
    try (Progress.Task task = progress.start("building forests", sentences.size())) {
      for (TrainingSentence sentence : sentences) {
        sizes =
            TrainingForest.of(sentence, maker)
                .map(TrainingForest::forest)
                .map(sizes::with)
                .orElse(sizes);
        task.step(1);
      }
    }
    return sizes;
  }

  private ForestSizes with(Forest forest) {
    return new ForestSizes(
        forests + 1,
        nodes + forest.nodeCount(),
        edges + forest.edgeCount(),
        bytes + forest.bytes());
  }
}
