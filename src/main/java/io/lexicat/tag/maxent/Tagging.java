package io.lexicat.tag.maxent;

import io.lexicat.hpsg.Item;
import io.lexicat.learn.LogSpace;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.Arrays;
import java.util.List;

/**
 * Both passes over one sentence with a trained model. It gives what {@link Lattice} and {@link
 * Chain} give in training, and a test holds it to them.
 */
final class Tagging {
  /** A tag this far below the best, in nats, adds nothing that counts to the normalizer. */
  private static final float NEGLIGIBLE = 16;

  private static final float CHAIN_REACH = (float) -LogSpace.log(Chain.BETA);

  private final Words words;
  private final TagSet tags;
  private final TagDictionary dictionary;
  private final Templates templates;
  private final PackedScorer scorer;
  private final Features features = new Features(1);
  private final float[] scores;
  private final long[] order;
  private final Lattice lattice;

  /**
   * For each word, its row in the dictionary, and the log probabilities of the tags to weigh again.
   */
  private final int[] rows;

  private final float[][] priors;

  Tagging(Words words, FeatureSet set, TagSet tags, TagDictionary dictionary) {
    this.words = words;
    this.tags = tags;
    this.dictionary = dictionary;
    templates = set.templates(words);
    scorer = new PackedScorer(tags);
    scores = new float[tags.size()];
    order = new long[tags.size()];
    lattice = new Lattice(words.length);
    rows = new int[words.length];
    priors = new float[words.length][];
  }

  /** Tags each word alone, and keeps the tags within a factor {@code beta} of its best. */
  void firstPass(PackedWeights weights, double beta) {
    float reach = (float) -LogSpace.log(beta);
    for (int i = 0; i < words.length; i++) {
      rows[i] = dictionary.row(words, i);
      short[] candidates = dictionary.candidates(rows[i], words.pos(i));
      scores[0] = 0;
      if (candidates.length > 1) {
        templates.local(i, features.clear());
        scorer.score(weights, features, candidates, candidates.length, scores);
        int ditto = i == 0 ? Arrays.binarySearch(candidates, (short) tags.number(Item.DITTO)) : -1;
        if (ditto >= 0) {
          scores[ditto] = Float.NEGATIVE_INFINITY;
        }
      }
      keep(i, candidates, reach);
    }
  }

  private void keep(int word, short[] candidates, float reach) {
    float best = scores[0];
    for (int c = 1; c < candidates.length; c++) {
      best = scores[c] > best ? scores[c] : best;
    }
    // The bits of floats that are not negative sort as the floats do; ties go to the commoner tag.
    float counted = Math.max(reach, NEGLIGIBLE);
    int near = 0;
    for (int c = 0; c < candidates.length; c++) {
      float below = best - scores[c];
      order[near] = ((long) Float.floatToRawIntBits(below) << Integer.SIZE) | candidates[c];
      near += below <= counted ? 1 : 0;
    }
    double total = 0;
    int kept = 0;
    int width = 0;
    for (int c = 0; c < near; c++) {
      float below = below(order[c]);
      total += LogSpace.exp(-below);
      order[kept] = order[c];
      kept += below <= reach ? 1 : 0;
      width += below <= CHAIN_REACH ? 1 : 0;
    }
    Arrays.sort(order, 0, kept);
    lattice.tags[word] = new short[kept];
    lattice.probabilities[word] = new float[kept];
    priors[word] = new float[Math.min(width, Chain.MAX_WIDTH)];
    for (int c = 0; c < kept; c++) {
      lattice.tags[word][c] = (short) order[c];
      lattice.probabilities[word][c] = (float) (LogSpace.exp(-below(order[c])) / total);
    }
    for (int c = 0; c < priors[word].length; c++) {
      priors[word][c] = -below(order[c]);
    }
  }

  private static float below(long ordered) {
    return Float.intBitsToFloat((int) (ordered >>> Integer.SIZE));
  }

  /** Replaces the probabilities of each word's best tags by their marginals over all paths. */
  void secondPass(PackedWeights weights) {
    var guesses = new Guesses(lattice, tags);
    double[][] nodes = new double[words.length][];
    double[][] edges = new double[words.length][];
    for (int i = 0; i < words.length; i++) {
      nodes[i] = nodes(i, guesses, weights);
      edges[i] = edges(i, weights.extra);
    }
    var sums = new ForwardBackward(nodes, edges);
    for (int i = 0; i < words.length; i++) {
      float[] shares = lattice.probabilities[i];
      double mass = 0;
      for (int c = 0; c < priors[i].length; c++) {
        mass += shares[c];
      }
      for (int c = 0; c < priors[i].length; c++) {
        shares[c] = (float) (mass * sums.node(i, c));
      }
    }
  }

  private double[] nodes(int i, Guesses guesses, PackedWeights weights) {
    double[] nodes = new double[priors[i].length];
    if (nodes.length > 1) {
      short[] candidates = lattice.tags[i];
      templates.stacked(i, guesses, features.clear());
      scorer.score(weights, features, candidates, nodes.length, scores);
      for (int c = 0; c < nodes.length; c++) {
        int merit =
            Chain.merit(
                dictionary.count(rows[i]), dictionary.level(rows[i], candidates[c]), priors[i][c]);
        nodes[c] =
            scores[c]
                + (1 + Weights.STEP * weights.extra[0]) * priors[i][c]
                + Weights.STEP * weights.extra[Chain.slot(0, merit)];
      }
    }
    return nodes;
  }

  private double[] edges(int i, short[] hashed) {
    int width = priors[i].length;
    int before = i == 0 ? 0 : priors[i - 1].length;
    double[] edges = new double[before * width];
    for (int b = 0; edges.length > 1 && b < before; b++) {
      for (int c = 0; c < width; c++) {
        int pair = Chain.pair(lattice.tags[i - 1][b], lattice.tags[i][c]);
        int sum = 0;
        for (int t = 0; t < Chain.PAIR_TEMPLATES; t++) {
          sum += hashed[Chain.slot(0, Hashes.mix(Chain.pairContext(words, i, t), pair))];
        }
        edges[b * width + c] = Weights.STEP * sum;
      }
    }
    return edges;
  }

  /** Each word's tags within a factor {@code beta} of its best. */
  List<TagChoices> choices(double beta) {
    TagChoices[] choices = new TagChoices[words.length];
    for (int i = 0; i < choices.length; i++) {
      float[] shares = lattice.probabilities[i];
      float best = 0;
      for (int c = 0; c < priors[i].length; c++) {
        best = Math.max(best, shares[c]);
      }
      int kept = 0;
      for (int c = 0; c < shares.length; c++) {
        order[kept] =
            ((long) -Float.floatToRawIntBits(shares[c]) << Integer.SIZE) | lattice.tags[i][c];
        kept += shares[c] >= beta * best ? 1 : 0;
      }
      Arrays.sort(order, 0, kept);
      ScoredTag[] scored = new ScoredTag[kept];
      for (int c = 0; c < kept; c++) {
        int tag = (short) order[c];
        scored[c] =
            new ScoredTag(
                tags.names.get(tag),
                Float.intBitsToFloat((int) -(order[c] >> Integer.SIZE)),
                dictionary.level(rows[i], tag));
      }
      choices[i] = new TagChoices(List.of(scored));
    }
    return List.of(choices);
  }
}
