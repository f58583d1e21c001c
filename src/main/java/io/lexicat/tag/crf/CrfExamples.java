package io.lexicat.tag.crf;

import io.lexicat.learn.optimize.Divisible;
import java.util.List;
import java.util.stream.IntStream;

/** Sentences to learn from, as the rows of each word's features and its right label. */
record CrfExamples(Potentials field, List<int[][]> rows, List<int[]> gold) implements Divisible {
  @Override
  public int size() {
    return gold.size();
  }

  @Override
  public int dimension() {
    return field.dimension();
  }

  @Override
  public Loss newLoss() {
    return new PseudoLikelihood(field, rows, gold);
  }

  @Override
  public Divisible only(int[] examples) {
    return new CrfExamples(
        field,
        IntStream.of(examples).mapToObj(rows::get).toList(),
        IntStream.of(examples).mapToObj(gold::get).toList());
  }
}
