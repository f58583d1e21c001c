package io.lexicat.tag.crf;

import io.lexicat.base.Progress;
import io.lexicat.learn.KeyTable;
import io.lexicat.learn.optimize.Examples;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TagInventory;
import io.lexicat.tag.TaggedSentence;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** Trains a {@link CrfTagger}. Results are the same for any number of threads. */
public final class CrfTraining {
  private static final Optimizer OPTIMIZER =
      Optimizer.adaGrad(/* passes= */ 2, /* rate= */ 0.2)
          .thenLbfgs(/* iterations= */ 40, /* variance= */ 4);

  private final TagInventory inventory;
  private final CrfFeatures features;
  private final KeyTable keys;
  private final List<int[][]> rows;
  private final List<int[]> gold;
  final Potentials field;

  /** Takes sentences that all have tags. */
  public CrfTraining(List<TaggedSentence> corpus, TagInventory inventory, CrfFeatures features) {
    this.inventory = inventory;
    this.features = features;
    List<long[][]> seen =
        corpus.stream().map(s -> features.of(s.words(), inventory.language())).toList();
    keys =
        new KeyTable(
            seen.stream()
                .flatMap(Arrays::stream)
                .flatMapToLong(Arrays::stream)
                .sorted()
                .distinct()
                .toArray());
    rows = seen.stream().map(sentence -> CrfTagger.rows(sentence, keys)).toList();
    gold = inventory.numbered(corpus);
    int edge = inventory.tags().size();
    LongStream.Builder featureCells = LongStream.builder();
    LongStream.Builder pairCells = LongStream.builder();
    for (int s = 0; s < gold.size(); s++) {
      int before = edge;
      for (int i = 0; i < gold.get(s).length; i++) {
        int label = gold.get(s)[i];
        for (int row : rows.get(s)[i]) {
          featureCells.add(Cells.pair(row, label));
        }
        pairCells.add(Cells.pair(before, label));
        before = label;
      }
      pairCells.add(Cells.pair(before, edge));
    }
    field =
        new Potentials(
            Cells.of(keys.keys().length, featureCells.build()),
            Cells.of(edge + 1, pairCells.build()));
  }

  Examples examples() {
    return new CrfExamples(field, rows, gold);
  }

  public CrfTagger model(Workers workers, Progress progress) {
    double[] weights = new double[field.dimension()];
    try (Progress.Task task = progress.start("Training by pseudo-likelihood", OPTIMIZER.steps())) {
      OPTIMIZER.fit(examples(), weights, workers, task);
    }
    float[] rounded = new float[weights.length];
    for (int i = 0; i < rounded.length; i++) {
      rounded[i] = (float) weights[i];
    }
    return new CrfTagger(inventory, features, keys, field, rounded);
  }
}
