package io.lexicat.learn.ngram;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Collects events and estimates a {@link Katz} model from them. Not thread-safe. */
public final class KatzCounts {
  /** Greater counts are taken as they are. */
  private static final int RELIABLE = 5;

  /** With less than this left over in the shorter context, there is nothing to back off to. */
  private static final double EXHAUSTED = 1e-6;

  private final int outcomeCount;
  private final int width;

  /** Each event is its context's items and then its outcome. */
  private int[] events = new int[64];

  private int size;

  /** Takes the number of possible outcomes, and of the items in a context. */
  public KatzCounts(int outcomeCount, int contextLength) {
    this.outcomeCount = outcomeCount;
    this.width = contextLength + 1;
  }

  public void add(int outcome, int... context) {
    if ((size + 1) * width > events.length) {
      events = Arrays.copyOf(events, 2 * events.length + width);
    }
    System.arraycopy(context, 0, events, size * width, width - 1);
    events[++size * width - 1] = outcome;
  }

  public Katz estimate() {
    var table = new Table();
    long[] keys = new long[size];
    for (int depth = 0; depth < width; depth++) {
      table.addLevel(keys, depth);
      for (int e = 0; e < size; e++) {
        keys[e] = Katz.extend(keys[e], events[e * width + depth]);
      }
    }
    return table.model();
  }

  /** The share of each count up to {@link #RELIABLE} that its event keeps. */
  static double[] discounts(int[] counts) {
    double[] times = new double[RELIABLE + 2];
    Arrays.stream(counts).filter(count -> count <= RELIABLE + 1).forEach(count -> times[count]++);
    double reliable = (RELIABLE + 1) * times[RELIABLE + 1] / times[1];
    double[] discounts = new double[RELIABLE + 1];
    for (int r = 1; r <= RELIABLE; r++) {
      double share = ((r + 1) * times[r + 1] / (r * times[r]) - reliable) / (1 - reliable);
      // On little data the counts of counts are too ragged, and half an event is taken off.
      discounts[r] = share > 0 && share < 1 ? share : 1 - 0.5 / r;
    }
    return discounts;
  }

  /** The model's arrays, which grow by one length of context at a time. */
  private final class Table {
    private long[] keys = new long[0];
    private float[] backoffs = new float[0];
    private int[] starts = {0};
    private int[] outcomes = new int[0];
    private float[] probabilities = new float[0];

    Katz model() {
      return new Katz(outcomeCount, keys, backoffs, starts, outcomes, probabilities);
    }

    void addLevel(long[] eventKeys, int depth) {
      Katz shorter = model();
      long[] contexts = distinct(eventKeys);
      int[] examples = new int[contexts.length];
      long[] pairs = new long[size];
      for (int e = 0; e < size; e++) {
        int row = Arrays.binarySearch(contexts, eventKeys[e]);
        examples[row] = e;
        pairs[e] = ((long) row << 32) | events[(e + 1) * width - 1];
      }
      long[] cells = distinct(pairs);
      int[] counts = new int[cells.length];
      Arrays.stream(pairs).forEach(pair -> counts[Arrays.binarySearch(cells, pair)]++);
      int firstRow = keys.length;
      int firstCell = outcomes.length;
      grow(contexts, cells, firstRow, firstCell);
      double[] discounts = discounts(counts);
      for (int row = 0; row < contexts.length; row++) {
        int start = examples[row] * width;
        int[] context = Arrays.copyOfRange(events, start, start + Math.max(0, depth - 1));
        int at = firstRow + row;
        int[] own = Arrays.copyOfRange(counts, starts[at] - firstCell, starts[at + 1] - firstCell);
        fill(at, own, discounts, shorter.given(context));
      }
    }

    private void grow(long[] contexts, long[] cells, int firstRow, int firstCell) {
      keys = Arrays.copyOf(keys, firstRow + contexts.length);
      System.arraycopy(contexts, 0, keys, firstRow, contexts.length);
      backoffs = Arrays.copyOf(backoffs, keys.length);
      starts = Arrays.copyOf(starts, keys.length + 1);
      outcomes = Arrays.copyOf(outcomes, firstCell + cells.length);
      probabilities = Arrays.copyOf(probabilities, outcomes.length);
      for (int cell = 0; cell < cells.length; cell++) {
        outcomes[firstCell + cell] = (int) cells[cell];
        starts[firstRow + (int) (cells[cell] >> 32) + 1] = firstCell + cell + 1;
      }
    }

    private void fill(int row, int[] counts, double[] discounts, Katz.Distribution shorter) {
      double[] kept =
          Arrays.stream(counts).mapToDouble(n -> n <= RELIABLE ? n * discounts[n] : n).toArray();
      double keptSum = Arrays.stream(kept).sum();
      double unseen = 1;
      for (int c = 0; c < counts.length; c++) {
        unseen -= shorter.probability(outcomes[starts[row] + c]);
      }
      double total = Arrays.stream(counts).sum();
      // Where no count was discounted, one more event leaves room for the unseen outcomes.
      total = unseen < EXHAUSTED ? keptSum : keptSum == total ? total + 1 : total;
      backoffs[row] = unseen < EXHAUSTED ? 1 : (float) ((1 - keptSum / total) / unseen);
      for (int c = 0; c < counts.length; c++) {
        probabilities[starts[row] + c] = (float) (kept[c] / total);
      }
    }
  }

  private static long[] distinct(long[] values) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToLong(i -> sorted[i])
        .toArray();
  }
}
