package io.lexicat.learn;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.Arrays;
import java.util.List;

/**
 * A maximum-entropy model of one decision among labels. A feature has a weight for each label that
 * it was seen with. Immutable and thread-safe.
 */
public final class Classifier {
  /** Weights are stored in units of one over this. */
  static final int SCALE = 256;

  private final List<String> labels;
  private final KeyTable features;

  /** Where each feature's cells begin, and where the last one's end. */
  private final int[] starts;

  private final short[] cellLabels;
  private final short[] cellWeights;

  Classifier(
      List<String> labels, int[] keys, int[] starts, short[] cellLabels, short[] cellWeights) {
    this.labels = labels;
    this.features = new KeyTable(Arrays.stream(keys).asLongStream().toArray());
    this.starts = starts;
    this.cellLabels = cellLabels;
    this.cellWeights = cellWeights;
  }

  public List<String> labels() {
    return labels;
  }

  /** The probability of each of the {@link #labels}. */
  public double[] probabilities(Evidence evidence) {
    double[] scores = new double[labels.size()];
    // The rows are all found first, so that their cache misses overlap.
    int[] bounds = new int[2 * evidence.size()];
    for (int f = 0; f < evidence.size(); f++) {
      int row = features.find(evidence.key(f));
      bounds[2 * f] = starts[Math.max(row, 0)];
      bounds[2 * f + 1] = starts[row + 1];
    }
    for (int f = 0; f < evidence.size(); f++) {
      double value = evidence.value(f) / (double) SCALE;
      for (int cell = bounds[2 * f], end = bounds[2 * f + 1]; cell < end; cell++) {
        scores[cellLabels[cell]] += value * cellWeights[cell];
      }
    }
    LogSpace.softmax(scores, scores.length);
    return scores;
  }

  /** The probability of one label, which is 0 if it was never seen. */
  public double probability(Evidence evidence, String label) {
    int index = labels.indexOf(label);
    return index < 0 ? 0 : probabilities(evidence)[index];
  }

  public void write(ModelOutput out) {
    out.writeStrings(labels);
    out.writeInts(Arrays.stream(features.keys()).mapToInt(key -> (int) key).toArray());
    out.writeInts(starts);
    out.writeShorts(cellLabels);
    out.writeShorts(cellWeights);
  }

  public static Classifier read(ModelInput in) {
    List<String> labels = in.readStrings();
    int[] keys = in.readInts();
    int[] starts = in.readInts();
    short[] cellLabels = in.readShorts();
    short[] cellWeights = in.readShorts();
    in.require(
        starts.length == keys.length + 1 && cellLabels.length == cellWeights.length, "classifier");
    in.require(
        Arrays.stream(starts).allMatch(start -> start >= 0 && start <= cellLabels.length),
        "feature row");
    for (short label : cellLabels) {
      in.require(label >= 0 && label < labels.size(), "label");
    }
    return new Classifier(labels, keys, starts, cellLabels, cellWeights);
  }
}
