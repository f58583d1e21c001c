package io.lexicat.tag.maxent;

import static io.lexicat.tag.maxent.weights.FeatureHashes.mix;

import io.lexicat.learn.LogSpace;
import io.lexicat.learn.optimize.Gradient;
import io.lexicat.tag.maxent.weights.Features;
import io.lexicat.tag.maxent.weights.Scorer;
import io.lexicat.tag.maxent.weights.TagSet;
import io.lexicat.tag.maxent.weights.Weights;
import java.util.Arrays;

/**
 * The second pass over one sentence: a log-linear model of whole tag sequences through the first
 * pass's best candidates. A path's score adds up the first pass's log probabilities, each word's
 * features, and features of each tag with the tag before it.
 *
 * <p>Features of tag pairs are too many to list, so they are hashed into a block of weights that
 * follows the table's.
 */
final class Chain {
  /** The number of weights that belong to no cell of the table. */
  static final int HASHED = 1 << 18;

  /** The first pass's tags within this factor of its best are weighed again. */
  static final double BETA = 0.001;

  static final int MAX_WIDTH = 16;
  static final int PAIR_TEMPLATES = 3;
  private static final double NEGLIGIBLE = 1e-3;

  /** By word, the numbers of its candidate tags. */
  final short[][] candidates;

  private final Lattice first;
  private final Words words;

  /** For each candidate, its log probability in the first pass and what is known of its merit. */
  private final float[][] priors;

  private final int[][] merits;

  Chain(Words words, Lattice first, TagDictionary dictionary) {
    this.words = words;
    this.first = first;
    candidates = new short[words.length][];
    priors = new float[words.length][];
    merits = new int[words.length][];
    for (int i = 0; i < words.length; i++) {
      float[] shares = first.probabilities[i];
      int width = 1;
      while (width < Math.min(MAX_WIDTH, shares.length) && shares[width] >= BETA * shares[0]) {
        width++;
      }
      candidates[i] = Arrays.copyOf(first.tags[i], width);
      priors[i] = new float[width];
      merits[i] = new int[width];
      int row = dictionary.row(words, i);
      for (int c = 0; width > 1 && c < width; c++) {
        priors[i][c] = (float) LogSpace.log(shares[c] / (double) shares[0]);
        merits[i][c] =
            merit(dictionary.count(row), dictionary.level(row, candidates[i][c]), priors[i][c]);
      }
    }
  }

  /** Returns the first pass's lattice with the marginal probabilities of this model. */
  Lattice marginals(Features features, Scorer scorer, Weights weights) {
    ForwardBackward sums = sum(features, scorer, weights.values, weights.table.cells());
    Lattice lattice = new Lattice(words.length);
    for (int i = 0; i < words.length; i++) {
      // Tags too unlikely to be weighed again keep their first probability.
      double[] shares = new double[first.tags[i].length];
      double mass = 0;
      for (int c = 0; c < shares.length; c++) {
        shares[c] = first.probabilities[i][c];
        mass += c < candidates[i].length ? shares[c] : 0;
      }
      for (int c = 0; c < candidates[i].length; c++) {
        shares[c] = mass * sums.node(i, c);
      }
      lattice.set(i, first.tags[i], shares, 0);
    }
    return lattice;
  }

  /** Leaves a word whose right tag is not a candidate with one tag, and returns the right path. */
  int[] pathOf(int[] gold) {
    int[] path = new int[gold.length];
    for (int i = 0; i < gold.length; i++) {
      while (path[i] < candidates[i].length && candidates[i][path[i]] != gold[i]) {
        path[i]++;
      }
      if (path[i] == candidates[i].length) {
        candidates[i] = new short[] {gold[i] == TagSet.NONE ? candidates[i][0] : (short) gold[i]};
        path[i] = 0;
      }
    }
    return path;
  }

  /** Returns a path's negative log probability and reports its gradient. */
  double loss(
      int[] path, Features features, Scorer scorer, double[] weights, int base, Gradient gradient) {
    ForwardBackward sums = sum(features, scorer, weights, base);
    double[] errors = new double[MAX_WIDTH];
    double slope = 0;
    for (int i = 0; i < words.length; i++) {
      int width = candidates[i].length;
      for (int c = 0; c < width; c++) {
        errors[c] = sums.node(i, c) - (c == path[i] ? 1 : 0);
        slope += errors[c] * priors[i][c];
        if (width > 1) {
          gradient.add(slot(base, merits[i][c]), errors[c]);
        }
        for (int b = 0; i > 0 && b < candidates[i - 1].length; b++) {
          double error = sums.edge(i, b, c) - (b == path[i - 1] && c == path[i] ? 1 : 0);
          for (int t = 0; Math.abs(error) > NEGLIGIBLE && t < PAIR_TEMPLATES; t++) {
            gradient.add(slot(base, mix(pairContext(words, i, t), pair(i, b, c))), error);
          }
        }
      }
      scorer.report(features, i, candidates[i], errors, gradient);
    }
    gradient.add(base, slope);
    return -sums.logProbability(path);
  }

  private ForwardBackward sum(Features features, Scorer scorer, double[] weights, int base) {
    double[][] nodes = new double[words.length][];
    double[][] edges = new double[words.length][];
    for (int i = 0; i < words.length; i++) {
      int width = candidates[i].length;
      nodes[i] = new double[width];
      if (width > 1) {
        scorer.score(features, i, weights, candidates[i], nodes[i]);
        for (int c = 0; c < width; c++) {
          nodes[i][c] += (1 + weights[base]) * priors[i][c] + weights[slot(base, merits[i][c])];
        }
      }
      int before = i == 0 ? 0 : candidates[i - 1].length;
      edges[i] = new double[before * width];
      for (int t = 0; before * width > 1 && t < PAIR_TEMPLATES; t++) {
        int context = pairContext(words, i, t);
        for (int b = 0; b < before; b++) {
          for (int c = 0; c < width; c++) {
            edges[i][b * width + c] += weights[slot(base, mix(context, pair(i, b, c)))];
          }
        }
      }
    }
    return new ForwardBackward(nodes, edges);
  }

  private int pair(int i, int before, int here) {
    return pair(candidates[i - 1][before], candidates[i][here]);
  }

  static int pair(short before, short here) {
    return (before << 16) | here;
  }

  /** Names how well a word is known, whether it was seen with a tag, and that tag's first score. */
  static int merit(int count, int level, float prior) {
    return mix(
        Integer.SIZE - Integer.numberOfLeadingZeros(count),
        level == 0 ? 1 : 0,
        (int) Math.floor(prior / 2));
  }

  static int pairContext(Words words, int i, int template) {
    return switch (template) {
      case 0 -> 0;
      case 1 -> words.lower(i);
      default -> ~words.lower(i - 1);
    };
  }

  /** The block's first weight is kept for the first pass's log probability. */
  static int slot(int base, int hash) {
    return base + Math.max(1, hash & (HASHED - 1));
  }
}
