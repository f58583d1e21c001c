package io.lexicat.learn;

import io.lexicat.base.Progress;
import io.lexicat.learn.optimize.Examples;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/**
 * A linear model that adds to the scores of rival candidates. Features share a fixed number of
 * weights by their hashes. Immutable.
 */
public final class Ranker {
  /** Leaves every score as it is. */
  public static final Ranker NONE = new Ranker(new short[1]);

  private static final int WEIGHTS = 1 << 18;
  private static final double SCALE = 2048;
  private static final double NEGLIGIBLE = 1e-3;

  private final short[] weights;

  /**
   * One of several rivals.
   *
   * @param score what it has before this model adds to it
   * @param right whether none of the others is better
   */
  public record Candidate(Evidence evidence, double score, boolean right) {}

  private Ranker(short[] weights) {
    this.weights = weights;
  }

  /**
   * Raises the probability of the right candidates of each contest, under the softmax of the
   * scores.
   */
  public static Ranker train(
      List<List<Candidate>> contests, Optimizer optimizer, Workers workers, Progress.Task task) {
    double[] fitted = new double[WEIGHTS];
    optimizer.fit(new Contests(contests), fitted, workers, task);
    short[] weights = new short[WEIGHTS];
    for (int w = 0; w < WEIGHTS; w++) {
      weights[w] =
          (short)
              Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(fitted[w] * SCALE)));
    }
    return new Ranker(weights);
  }

  public double score(Evidence evidence) {
    return sum(evidence, weights.length, w -> weights[w]) / SCALE;
  }

  private static double sum(Evidence evidence, int size, IntToDoubleFunction weights) {
    double sum = 0;
    for (int f = 0; f < evidence.size(); f++) {
      sum += evidence.value(f) * weights.applyAsDouble(Math.floorMod(evidence.key(f), size));
    }
    return sum;
  }

  private record Contests(List<List<Candidate>> all) implements Examples {
    @Override
    public int size() {
      return all.size();
    }

    @Override
    public int dimension() {
      return WEIGHTS;
    }

    @Override
    public Loss newLoss() {
      return (example, weights, gradient) -> {
        List<Candidate> rivals = all.get(example);
        double[] any =
            rivals.stream()
                .mapToDouble(one -> one.score + sum(one.evidence, WEIGHTS, w -> weights[w]))
                .toArray();
        double[] right = new double[any.length];
        Arrays.setAll(right, c -> rivals.get(c).right ? any[c] : Double.NEGATIVE_INFINITY);
        double loss = LogSpace.softmax(any, any.length) - LogSpace.softmax(right, right.length);
        // What all the rivals share must cancel before the optimizer sees it.
        Map<Integer, Double> sums = new TreeMap<>();
        for (int c = 0; c < any.length; c++) {
          Evidence evidence = rivals.get(c).evidence;
          for (int f = 0; f < evidence.size(); f++) {
            sums.merge(
                Math.floorMod(evidence.key(f), WEIGHTS),
                evidence.value(f) * (any[c] - right[c]),
                Double::sum);
          }
        }
        sums.entrySet().stream()
            .filter(sum -> Math.abs(sum.getValue()) > NEGLIGIBLE)
            .forEach(sum -> gradient.add(sum.getKey(), sum.getValue()));
        return loss;
      };
    }
  }

  public void write(ModelOutput out) {
    out.writeShorts(weights);
  }

  public static Ranker read(ModelInput in) {
    short[] weights = in.readShorts();
    in.require(weights.length > 0, "ranker");
    return new Ranker(weights);
  }
}
