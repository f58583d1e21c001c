package io.lexicat.tag.maxent;

import io.lexicat.learn.LogSpace;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.maxent.weights.Features;
import io.lexicat.tag.maxent.weights.PackedScorer;
import io.lexicat.tag.maxent.weights.PackedWeights;
import io.lexicat.tag.maxent.weights.Shares;
import io.lexicat.tag.maxent.weights.TagSet;
import io.lexicat.tag.maxent.weights.Weights;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Both passes over one sentence with a trained model. With {@link Shortcuts#NONE} it gives what
 * {@link Lattice} and {@link Chain} give in training, and a test holds it to them.
 */
final class Tagging {
  private static final int NAT = PackedScorer.PER_NAT;

  /** In nats. No trained model puts a tag further than this behind the best. */
  private static final double FURTHEST = 1000;

  private static final int SPREAD = Shortcuts.nats(LogSpace.log(Chain.MAX_WIDTH));
  private static final float[] SETTLED = {};
  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

  private final Words words;
  private final TagSet tags;
  private final TagDictionary dictionary;
  private final Shortcuts shortcuts;
  private final double beta;
  private final Templates templates;
  private final PackedScorer scorer;
  private final Features features = new Features(1);
  private final int[] scores;
  private final long[] order;
  private final Lattice lattice;

  // For each word: its row in the dictionary, and the log probabilities of the tags to weigh
  // again, which are none if it is settled.
  private final int[] rows;
  private final float[][] priors;

  // Of the word at hand: its best candidate's score, and that one's lead over the next.
  private int bestScore;
  private int lead;

  /** Prepares to find the tags within a factor {@code beta} of each word's best. */
  Tagging(
      Words words,
      FeatureSet set,
      TagSet tags,
      TagDictionary dictionary,
      Shortcuts shortcuts,
      double beta) {
    this.words = words;
    this.tags = tags;
    this.dictionary = dictionary;
    this.shortcuts = shortcuts;
    this.beta = beta;
    templates = set.templates(words);
    scorer = new PackedScorer(tags);
    scores = new int[tags.size()];
    order = new long[tags.size() + 1];
    lattice = new Lattice(words.length);
    rows = new int[words.length];
    priors = new float[words.length][];
  }

  /** Tags each word alone. */
  void firstPass(PackedWeights weights, @Nullable WordScores known) {
    // A little more is kept than beta asks for, so that rounding decides nothing here.
    int reach = Shortcuts.nats(Math.min(FURTHEST, 0.01 - Math.log(beta)));
    short[][] steps = known == null ? new short[0][] : known.of(words);
    for (int i = 0; i < words.length; i++) {
      rows[i] = dictionary.row(words, i);
      short[] candidates = dictionary.candidates(rows[i], words.pos(i));
      features.clear();
      if (candidates.length == 1) {
        scores[0] = 0;
        rank(i, candidates);
      } else if (known != null && templates instanceof PosTemplates pos) {
        known.sum(steps, i, candidates, scores);
        rank(i, candidates);
        if (lead <= shortcuts.byWords()) {
          pos.ofSeveralWords(i, features);
        }
      } else {
        Arrays.fill(scores, 0, candidates.length, 0);
        templates.local(i, features);
      }
      if (features.size() > 0) {
        scorer.add(weights, features, candidates, candidates.length, scores);
        rank(i, candidates);
      }
      keep(i, candidates, reach);
    }
  }

  private void rank(int word, short[] candidates) {
    if (word == 0 && tags.ditto != TagSet.NONE && candidates.length > 1) {
      int ditto = Arrays.binarySearch(candidates, (short) tags.ditto);
      if (ditto >= 0) {
        scores[ditto] = IMPOSSIBLE;
      }
    }
    int best = scores[0];
    int second = IMPOSSIBLE;
    for (int c = 1; c < candidates.length; c++) {
      second = Math.max(second, Math.min(best, scores[c]));
      best = Math.max(best, scores[c]);
    }
    bestScore = best;
    lead = best - second;
  }

  /**
   * Keeps whatever the second pass could leave within reach of the best: its best tag has at least
   * an even share of the probability of those that it weighs.
   */
  private void keep(int word, short[] candidates, int reach) {
    boolean settled = lead > shortcuts.byFirstPass();
    int kept = settled ? reach : Math.max(shortcuts.weighedAgain(), reach + SPREAD);
    float total = 0;
    int count = 0;
    for (int c = 0; c < candidates.length; c++) {
      int below = bestScore - scores[c];
      total += Shares.rough(below);
      // Ties go to the commoner tag.
      order[count] = ((long) below << Integer.SIZE) | candidates[c];
      count += (below - kept - 1) >>> (Integer.SIZE - 1);
    }
    Arrays.sort(order, 0, count);
    lattice.tags[word] = new short[count];
    lattice.probabilities[word] = new float[count];
    int width = 0;
    for (int c = 0; c < count; c++) {
      lattice.tags[word][c] = (short) order[c];
      lattice.probabilities[word][c] = Shares.of(below(c)) / total;
      width += below(c) <= shortcuts.weighedAgain() ? 1 : 0;
    }
    priors[word] = settled ? SETTLED : new float[Math.min(width, Chain.MAX_WIDTH)];
    for (int c = 0; c < priors[word].length; c++) {
      priors[word][c] = -below(c) / (float) NAT;
    }
  }

  private int below(int place) {
    return (int) (order[place] >> Integer.SIZE);
  }

  /** Replaces the probabilities of each word's best tags by their marginals over all paths. */
  void secondPass(PackedWeights weights) {
    var guesses = new FirstPassTags(lattice, tags);
    double[][] nodes = new double[words.length][];
    for (int i = 0; i < words.length; i++) {
      nodes[i] = priors[i].length > 1 ? nodes(i, guesses, weights) : Marginals.SETTLED;
    }
    new Marginals(words, lattice, weights.extra).weigh(nodes);
  }

  private double[] nodes(int i, FirstPassTags guesses, PackedWeights weights) {
    double[] nodes = new double[priors[i].length];
    short[] candidates = lattice.tags[i];
    templates.stacked(i, guesses, features.clear());
    Arrays.fill(scores, 0, nodes.length, 0);
    scorer.add(weights, features, candidates, nodes.length, scores);
    for (int c = 0; c < nodes.length; c++) {
      int merit =
          Chain.merit(
              dictionary.count(rows[i]), dictionary.level(rows[i], candidates[c]), priors[i][c]);
      nodes[c] =
          scores[c] / (double) NAT
              + (1 + Weights.STEP * weights.extra[0]) * priors[i][c]
              + Weights.STEP * weights.extra[Chain.slot(0, merit)];
    }
    return nodes;
  }

  /** Each word's tags within a factor beta of its best. */
  List<TagChoices> choices() {
    TagChoices[] choices = new TagChoices[words.length];
    for (int i = 0; i < choices.length; i++) {
      float[] shares = lattice.probabilities[i];
      float best = shares[0];
      for (int c = 1; c < priors[i].length; c++) {
        best = Math.max(best, shares[c]);
      }
      // The bits of floats that are not negative sort as the floats do.
      int kept = 0;
      for (int c = 0; c < shares.length; c++) {
        order[kept] =
            ((long) -Float.floatToRawIntBits(shares[c]) << Integer.SIZE) | lattice.tags[i][c];
        kept += shares[c] >= beta * best ? 1 : 0;
      }
      choices[i] = new TagChoices(kept == 1 ? List.of(scored(i, 0)) : sorted(i, kept));
    }
    return List.of(choices);
  }

  private List<ScoredTag> sorted(int word, int count) {
    Arrays.sort(order, 0, count);
    ScoredTag[] scored = new ScoredTag[count];
    for (int c = 0; c < count; c++) {
      scored[c] = scored(word, c);
    }
    return List.of(scored);
  }

  private ScoredTag scored(int word, int place) {
    int tag = (short) order[place];
    return new ScoredTag(
        tags.names.get(tag),
        Float.intBitsToFloat((int) -(order[place] >> Integer.SIZE)),
        dictionary.level(rows[word], tag));
  }
}
