package io.lexicat.parse.loglinear;

import io.lexicat.learn.optimize.Divisible;
import java.util.List;
import java.util.stream.IntStream;

/** Forests to learn from, over so many hashed weights. */
record ForestExamples(List<TrainingForest> forests, int dimension) implements Divisible {
  @Override
  public int size() {
    return forests.size();
  }

  @Override
  public Loss newLoss() {
    return new ForestLoss(forests);
  }

  @Override
  public Divisible only(int[] examples) {
    return new ForestExamples(IntStream.of(examples).mapToObj(forests::get).toList(), dimension);
  }
}
