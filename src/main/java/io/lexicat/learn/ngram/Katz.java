package io.lexicat.learn.ngram;

import io.lexicat.learn.Hashes;
import io.lexicat.learn.KeyTable;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Distributions over numbered outcomes, given a context of numbers, with Good-Turing discounts and
 * Katz's (1987) back-off. A context backs off by dropping its last item, and the empty context to
 * the uniform distribution. Immutable.
 */
public final class Katz {
  private final int outcomeCount;
  private final KeyTable contexts;
  private final float[] backoffs;

  /** Each context's seen outcomes, in rising order, lie from its start to the next one's. */
  private final int[] starts;

  private final int[] outcomes;
  private final float[] probabilities;

  Katz(
      int outcomeCount,
      long[] keys,
      float[] backoffs,
      int[] starts,
      int[] outcomes,
      float[] probabilities) {
    this.outcomeCount = outcomeCount;
    this.contexts = new KeyTable(keys);
    this.backoffs = backoffs;
    this.starts = starts;
    this.outcomes = outcomes;
    this.probabilities = probabilities;
  }

  /** The distribution in one context. */
  public final class Distribution {
    /** The rows of the context's prefixes that were seen, the shortest first. */
    private final int[] rows;

    private Distribution(int[] rows) {
      this.rows = rows;
    }

    public double probability(int outcome) {
      double weight = 1;
      for (int depth = rows.length - 1; depth >= 0; depth--) {
        int row = rows[depth];
        int cell = Arrays.binarySearch(outcomes, starts[row], starts[row + 1], outcome);
        if (cell >= 0) {
          return weight * probabilities[cell];
        }
        weight *= backoffs[row];
      }
      return weight / outcomeCount;
    }
  }

  public Distribution given(int... context) {
    int[] rows = new int[context.length + 1];
    int depth = 0;
    for (long key = 0; depth <= context.length; depth++) {
      rows[depth] = contexts.find(key);
      if (rows[depth] < 0) {
        return new Distribution(Arrays.copyOf(rows, depth));
      }
      key = depth < context.length ? extend(key, context[depth]) : key;
    }
    return new Distribution(rows);
  }

  public int outcomeCount() {
    return outcomeCount;
  }

  /** The key of a context with one more item. The empty context's is 0. */
  static long extend(long key, int item) {
    return Hashes.mix(key, item + (1L << 32));
  }

  public void write(ModelOutput out) {
    out.writeInt(outcomeCount);
    out.writeLongs(contexts.keys());
    out.writeFloats(backoffs);
    out.writeInts(starts);
    out.writeInts(outcomes);
    out.writeFloats(probabilities);
  }

  public static Katz read(ModelInput in) {
    int outcomeCount = in.readInt();
    long[] keys = in.readLongs();
    float[] backoffs = in.readFloats();
    int[] starts = in.readInts();
    int[] outcomes = in.readInts();
    float[] probabilities = in.readFloats();
    in.require(
        outcomeCount > 0
            && backoffs.length == keys.length
            && starts.length == keys.length + 1
            && outcomes.length == probabilities.length
            && starts[0] == 0
            && starts[keys.length] == outcomes.length
            && IntStream.range(0, keys.length).allMatch(row -> starts[row] < starts[row + 1]),
        "table of probabilities");
    return new Katz(outcomeCount, keys, backoffs, starts, outcomes, probabilities);
  }
}
