package io.lexicat.tag.maxent.weights;

import java.util.Arrays;

/** A weight for each cell of a table, followed by any weights that belong to no cell. */
public final class Weights {
  /** Weights are stored as whole multiples of this. */
  public static final double STEP = 1.0 / 128;

  public final LabelRows table;
  public final double[] values;

  public Weights(LabelRows table, double[] values) {
    this.table = table;
    this.values = values;
  }

  /** Rounds the weights as a file does, and keeps at most {@code limit} cells, the weightiest. */
  public Weights compact(int limit) {
    int[] histogram = new int[Short.MAX_VALUE + 2];
    for (int cell = 0; cell < table.cells(); cell++) {
      histogram[Math.abs(steps(values[cell]))]++;
    }
    int least = histogram.length - 1;
    for (int kept = 0; least > 1 && kept + histogram[least - 1] <= limit; ) {
      kept += histogram[--least];
    }
    LabelRows.Builder rows = new LabelRows.Builder();
    double[] rounded = new double[values.length];
    int size = 0;
    int[] keys = table.keys();
    for (int row = 0; row < keys.length; row++) {
      for (int cell = table.starts[row]; cell < table.starts[row + 1]; cell++) {
        if (Math.abs(steps(values[cell])) >= least) {
          rows.add(table.labels[cell]);
          rounded[size++] = steps(values[cell]) * STEP;
        }
      }
      rows.endRow(keys[row]);
    }
    for (int i = table.cells(); i < values.length; i++) {
      rounded[size++] = steps(values[i]) * STEP;
    }
    return new Weights(rows.build(), Arrays.copyOf(rounded, size));
  }

  short[] steps() {
    short[] steps = new short[values.length];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = steps(values[i]);
    }
    return steps;
  }

  private static short steps(double weight) {
    return (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(weight / STEP)));
  }
}
