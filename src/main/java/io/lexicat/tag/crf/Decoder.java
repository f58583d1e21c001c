package io.lexicat.tag.crf;

import io.lexicat.learn.LogSpace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Exact Viterbi and forward-backward over all labels. Unseen pairs all weigh the same, so a step
 * costs the number of seen pairs, and not the square of the number of labels. Thread-safe.
 */
final class Decoder {
  private final Potentials field;
  private final double[] weights;

  /** For each seen pair, how far its potential is above an unseen pair's. */
  private final double[] excess;

  Decoder(Potentials field, double[] weights) {
    this.field = field;
    this.weights = weights;
    this.excess = new double[field.pairs.size()];
    Arrays.setAll(excess, cell -> LogSpace.exp(weights[field.ofPair(cell)]) - 1);
  }

  /** Each word's score for each label, with the sentence's edges counted in. */
  double[][] scores(int[][] rows) {
    double[][] scores = new double[rows.length][field.labels];
    for (int i = 0; i < rows.length; i++) {
      field.score(rows[i], weights, scores[i]);
    }
    for (int label = 0; rows.length > 0 && label < field.labels; label++) {
      scores[0][label] += field.pair(field.labels, label, weights);
      scores[rows.length - 1][label] += field.pair(label, field.labels, weights);
    }
    return scores;
  }

  int[] viterbi(double[][] scores) {
    int[][] back = new int[scores.length][field.labels];
    double[] best = scores[0];
    for (int i = 1; i < scores.length; i++) {
      int[] order = bestFirst(best);
      double[] next = new double[field.labels];
      for (int label = 0; label < next.length; label++) {
        next[label] = Double.NEGATIVE_INFINITY;
        for (int rank = 0; rank < order.length; rank++) {
          if (field.pairs.find(order[rank], label) < 0) {
            next[label] = best[order[rank]];
            back[i][label] = order[rank];
            break;
          }
        }
        for (int cell : field.arriving[label]) {
          int before = field.origins[cell];
          if (before < field.labels && best[before] + weights[field.ofPair(cell)] > next[label]) {
            next[label] = best[before] + weights[field.ofPair(cell)];
            back[i][label] = before;
          }
        }
        next[label] += scores[i][label];
      }
      best = next;
    }
    int[] path = new int[scores.length];
    path[path.length - 1] = bestFirst(best)[0];
    for (int i = path.length - 1; i > 0; i--) {
      path[i - 1] = back[i][path[i]];
    }
    return path;
  }

  double[][] marginals(double[][] scores) {
    double[][] nodes = Arrays.stream(scores).map(double[]::clone).toArray(double[][]::new);
    double[][] shares = new double[nodes.length][];
    for (int i = 0; i < nodes.length; i++) {
      LogSpace.softmax(nodes[i], field.labels);
      shares[i] =
          i == 0
              ? nodes[0]
              : product(nodes[i], step(shares[i - 1], field.origins, field.pairs.labels));
    }
    double[] ahead = nodes[nodes.length - 1];
    for (int i = nodes.length - 2; i >= 0; i--) {
      double[] backward = step(ahead, field.pairs.labels, field.origins);
      shares[i] = product(shares[i], backward);
      ahead = product(nodes[i], backward);
    }
    return shares;
  }

  /** Carries a distribution over the pairs, in either direction. */
  private double[] step(double[] shares, int[] from, int[] to) {
    double[] sums = new double[field.labels];
    Arrays.fill(sums, 1);
    for (int cell = 0; cell < excess.length; cell++) {
      if (from[cell] < field.labels && to[cell] < field.labels) {
        sums[to[cell]] += shares[from[cell]] * excess[cell];
      }
    }
    return sums;
  }

  /** Scaled to sum to one. */
  private static double[] product(double[] shares, double[] factors) {
    double[] product = new double[shares.length];
    double total = 0;
    for (int label = 0; label < product.length; label++) {
      product[label] = shares[label] * Math.max(Double.MIN_NORMAL, factors[label]);
      total += product[label];
    }
    for (int label = 0; label < product.length; label++) {
      product[label] /= total;
    }
    return product;
  }

  private static int[] bestFirst(double[] scores) {
    return IntStream.range(0, scores.length)
        .boxed()
        .sorted(Comparator.comparingDouble(label -> -scores[label]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
