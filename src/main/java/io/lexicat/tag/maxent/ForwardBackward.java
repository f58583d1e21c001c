package io.lexicat.tag.maxent;

import io.lexicat.learn.LogSpace;

/** Sums over all the paths through a lattice, rescaled at each word so that nothing underflows. */
final class ForwardBackward {
  private final double[][] nodes;
  private final double[][] edges;
  private final double[][] forward;
  private final double[][] backward;
  private final double[] scales;

  /**
   * Takes log scores, and overwrites them.
   *
   * @param nodes for each word, the score of each candidate
   * @param edges for each word, the score of candidate {@code c} after the previous word's
   *     candidate {@code b}, at {@code b * width + c}; empty for the first word
   */
  ForwardBackward(double[][] nodes, double[][] edges) {
    this.nodes = nodes;
    this.edges = edges;
    int length = nodes.length;
    forward = new double[length][];
    backward = new double[length][];
    scales = new double[length];
    for (int i = 0; i < length; i++) {
      exponentiate(nodes[i]);
      exponentiate(edges[i]);
      stepForward(i);
    }
    for (int i = length - 1; i >= 0; i--) {
      stepBackward(i);
    }
  }

  /** The probability that word {@code i} has candidate {@code c}. */
  double node(int i, int c) {
    return forward[i][c] * backward[i][c];
  }

  /** The probability that word {@code i} has candidate {@code c} and the word before {@code b}. */
  double edge(int i, int b, int c) {
    return forward[i - 1][b] * step(i, b, c) * backward[i][c];
  }

  double logProbability(int[] path) {
    double sum = 0;
    for (int i = 0; i < path.length; i++) {
      sum += LogSpace.log(i == 0 ? forward[0][path[0]] : step(i, path[i - 1], path[i]));
    }
    return sum;
  }

  private double step(int i, int b, int c) {
    return edges[i][b * nodes[i].length + c] * nodes[i][c] * scales[i];
  }

  private void stepForward(int i) {
    int width = nodes[i].length;
    forward[i] = new double[width];
    double total = 0;
    for (int c = 0; c < width; c++) {
      double sum = i == 0 ? 1 : 0;
      for (int b = 0; i > 0 && b < forward[i - 1].length; b++) {
        sum += forward[i - 1][b] * edges[i][b * width + c];
      }
      forward[i][c] = sum * nodes[i][c];
      total += forward[i][c];
    }
    scales[i] = 1 / total;
    for (int c = 0; c < width; c++) {
      forward[i][c] *= scales[i];
    }
  }

  private void stepBackward(int i) {
    boolean last = i == nodes.length - 1;
    backward[i] = new double[nodes[i].length];
    for (int b = 0; b < backward[i].length; b++) {
      double sum = last ? 1 : 0;
      for (int c = 0; !last && c < backward[i + 1].length; c++) {
        sum += step(i + 1, b, c) * backward[i + 1][c];
      }
      backward[i][b] = sum;
    }
  }

  /** Takes off the greatest score first, which changes no probability. */
  private static void exponentiate(double[] scores) {
    double max = Double.NEGATIVE_INFINITY;
    for (double score : scores) {
      max = score > max ? score : max;
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] = LogSpace.exp(Math.max(-200, scores[i] - max));
    }
  }
}
