package io.lexicat.tag.maxent;

import io.lexicat.tag.maxent.weights.FeatureHashes;
import io.lexicat.tag.maxent.weights.Weights;
import java.util.Arrays;

/**
 * The sums over paths of {@link Tagging}'s second pass. Every path goes through a settled word's
 * one tag, so each run of the other words is summed alone.
 */
final class Marginals {
  /** The scores of a word that has only its best tag. */
  static final double[] SETTLED = {};

  private final Words words;
  private final Lattice lattice;
  private final short[] hashed;

  /** Takes the weights of {@link Chain}'s pairs of tags. */
  Marginals(Words words, Lattice lattice, short[] hashed) {
    this.words = words;
    this.lattice = lattice;
    this.hashed = hashed;
  }

  /** Shares out anew the probability of each word's first tags, whose scores it overwrites. */
  void weigh(double[][] nodes) {
    for (int start = 0, end; start < nodes.length; start = end + 1) {
      end = start;
      while (end < nodes.length && nodes[end].length > 0) {
        end++;
      }
      if (end > start) {
        weighRun(start, Arrays.copyOfRange(nodes, start, end));
      }
    }
  }

  private void weighRun(int start, double[][] nodes) {
    int last = nodes.length - 1;
    double[][] edges = new double[nodes.length][];
    edges[0] = new double[0];
    if (start > 0) {
      addEdges(start, 1, nodes[0].length, nodes[0]);
    }
    for (int k = 1; k <= last; k++) {
      edges[k] = new double[nodes[k - 1].length * nodes[k].length];
      addEdges(start + k, nodes[k - 1].length, nodes[k].length, edges[k]);
    }
    if (start + last + 1 < words.length) {
      addEdges(start + last + 1, nodes[last].length, 1, nodes[last]);
    }
    var sums = new ForwardBackward(nodes, edges);
    for (int k = 0; k <= last; k++) {
      float[] shares = lattice.probabilities[start + k];
      double mass = 0;
      for (int c = 0; c < nodes[k].length; c++) {
        mass += shares[c];
      }
      for (int c = 0; c < nodes[k].length; c++) {
        shares[c] = (float) (mass * sums.node(k, c));
      }
    }
  }

  /** Adds the score of each of word {@code i}'s first tags after each of the previous word's. */
  private void addEdges(int i, int before, int width, double[] edges) {
    short[] left = lattice.tags[i - 1];
    short[] right = lattice.tags[i];
    int first = Chain.pairContext(words, i, 0);
    int second = Chain.pairContext(words, i, 1);
    int third = Chain.pairContext(words, i, 2);
    for (int b = 0; b < before; b++) {
      for (int c = 0; c < width; c++) {
        int pair = Chain.pair(left[b], right[c]);
        edges[b * width + c] +=
            Weights.STEP * (weight(first, pair) + weight(second, pair) + weight(third, pair));
      }
    }
  }

  private int weight(int context, int pair) {
    return hashed[Chain.slot(0, FeatureHashes.mix(context, pair))];
  }
}
