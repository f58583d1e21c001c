package io.lexicat.learn;

import io.lexicat.base.Progress;
import io.lexicat.learn.optimize.Examples;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Trains a {@link Classifier}. The result is the same for any number of threads. */
public final class ClassifierTraining implements Examples {
  private static final int FEATURE_CUTOFF = 2;
  private static final double DROPOUT = 0.15;

  /** An online pass leaves alone the weights of a label that is less likely than this. */
  private static final double NEGLIGIBLE = 1e-4;

  private final List<Decision> decisions;
  private final List<String> labels;
  private final int[] gold;
  private final KeyTable features;

  /** Feature {@code f} has the cells from {@code starts[f]} up to {@code starts[f + 1]}. */
  private final int[] starts;

  private final short[] cellLabels;

  /** For each decision, the row of each feature, or -1. */
  private final List<int[]> featureRows;

  /** A decision with its right answer. */
  public record Decision(Evidence evidence, String label) {}

  ClassifierTraining(List<Decision> decisions) {
    this.decisions = decisions;
    this.labels = decisions.stream().map(Decision::label).distinct().sorted().toList();
    this.gold =
        decisions.stream().mapToInt(d -> Collections.binarySearch(labels, d.label)).toArray();
    long[] seen = featuresWithLabels();
    LongStream.Builder keys = LongStream.builder();
    IntStream.Builder rows = IntStream.builder().add(0);
    short[] cells = new short[seen.length];
    int size = 0;
    for (int start = 0, end = 0; start < seen.length; start = end) {
      while (end < seen.length && seen[end] >> 32 == seen[start] >> 32) {
        end++;
      }
      if (end - start >= FEATURE_CUTOFF) {
        for (int i = start; i < end; i++) {
          if (i == start || seen[i] != seen[i - 1]) {
            cells[size++] = (short) seen[i];
          }
        }
        keys.add(seen[start] >> 32);
        rows.add(size);
      }
    }
    this.features = new KeyTable(keys.build().toArray());
    this.starts = rows.build().toArray();
    this.cellLabels = Arrays.copyOf(cells, size);
    this.featureRows =
        decisions.parallelStream()
            .map(
                d ->
                    IntStream.range(0, d.evidence.size())
                        .map(f -> features.find(d.evidence.key(f)))
                        .toArray())
            .toList();
  }

  /** Trains a model, and keeps at most so many of its weights, the largest. */
  public static Classifier train(
      List<Decision> decisions,
      Optimizer optimizer,
      int mostWeights,
      Workers workers,
      Progress.Task task) {
    var training = new ClassifierTraining(decisions);
    double[] weights = new double[training.dimension()];
    optimizer.fit(training, weights, workers, task);
    return training.compact(weights, mostWeights);
  }

  /** Each occurrence of a feature, with its decision's label in the low bits, in order. */
  private long[] featuresWithLabels() {
    long[] seen = new long[decisions.stream().mapToInt(d -> d.evidence.size()).sum()];
    int next = 0;
    for (int d = 0; d < gold.length; d++) {
      Evidence evidence = decisions.get(d).evidence;
      for (int f = 0; f < evidence.size(); f++) {
        seen[next++] = (long) evidence.key(f) << 32 | gold[d];
      }
    }
    Arrays.parallelSort(seen);
    return seen;
  }

  @Override
  public int size() {
    return gold.length;
  }

  @Override
  public int dimension() {
    return cellLabels.length;
  }

  @Override
  public Loss newLoss() {
    return loss(() -> false, 0);
  }

  @Override
  public Loss newOnlineLoss(RandomGenerator random) {
    return loss(() -> random.nextFloat() < DROPOUT, NEGLIGIBLE);
  }

  private Loss loss(BooleanSupplier hidden, double negligible) {
    double[] scores = new double[labels.size()];
    return (example, weights, gradient) -> {
      Evidence evidence = decisions.get(example).evidence;
      int[] rows = featureRows.get(example).clone();
      Arrays.setAll(rows, f -> hidden.getAsBoolean() ? -1 : rows[f]);
      Arrays.fill(scores, 0);
      for (int f = 0; f < rows.length; f++) {
        double value = evidence.value(f);
        for (int cell = start(rows[f]), end = starts[rows[f] + 1]; cell < end; cell++) {
          scores[cellLabels[cell]] += value * weights[cell];
        }
      }
      double goldScore = scores[gold[example]];
      double loss = LogSpace.softmax(scores, scores.length) - goldScore;
      scores[gold[example]] -= 1;
      for (int f = 0; f < rows.length && loss >= negligible; f++) {
        double value = evidence.value(f);
        for (int cell = start(rows[f]), end = starts[rows[f] + 1]; cell < end; cell++) {
          double error = scores[cellLabels[cell]];
          if (Math.abs(error) > negligible) {
            gradient.add(cell, value * error);
          }
        }
      }
      return loss;
    };
  }

  /** A feature without a row has no cells. */
  private int start(int row) {
    return starts[Math.max(0, row)];
  }

  private Classifier compact(double[] weights, int most) {
    double[] sizes = Arrays.stream(weights).map(Math::abs).sorted().toArray();
    double least =
        Math.max(1.0 / Classifier.SCALE, sizes.length > most ? sizes[sizes.length - most] : 0);
    IntStream.Builder keys = IntStream.builder();
    IntStream.Builder rows = IntStream.builder().add(0);
    short[] keptLabels = new short[weights.length];
    short[] keptWeights = new short[weights.length];
    int size = 0;
    for (int row = 0; row < starts.length - 1; row++) {
      int before = size;
      for (int cell = starts[row]; cell < starts[row + 1]; cell++) {
        if (Math.abs(weights[cell]) >= least) {
          long units = Math.round(weights[cell] * Classifier.SCALE);
          keptLabels[size] = cellLabels[cell];
          keptWeights[size++] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, units));
        }
      }
      if (size > before) {
        keys.add((int) features.keys()[row]);
        rows.add(size);
      }
    }
    return new Classifier(
        labels,
        keys.build().toArray(),
        rows.build().toArray(),
        Arrays.copyOf(keptLabels, size),
        Arrays.copyOf(keptWeights, size));
  }
}
