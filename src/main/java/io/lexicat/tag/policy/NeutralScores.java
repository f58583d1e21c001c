package io.lexicat.tag.policy;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Error and ambiguity for every set of neutralized features. A tag joins a word's tags as soon as
 * the features in which it differs from the best tag are neutral, so each score is a sum over
 * subsets, and all 2^n sums take n passes.
 */
public final class NeutralScores implements IntFunction<Tradeoff> {
  private final FeatureSpace space;
  private final long[] right;
  private final long[] tags;
  private final long words;

  private NeutralScores(FeatureSpace space, Trial trial) {
    this.space = space;
    this.right = new long[1 << space.names().size()];
    this.tags = new long[right.length];
    this.words = trial.words().count();
  }

  /** Scores as {@link Trial#score} does: a word gets only tags that it had in training. */
  public static NeutralScores ofSeenTags(FeatureSpace space, Trial trial) {
    var scores = new NeutralScores(space, trial);
    Set<String> known = Set.copyOf(space.tags());
    trial
        .words()
        .forEach(
            word -> {
              for (String tag : word.offer().possible()) {
                int difference = scores.difference(word.offer().best(), tag, known);
                add(scores.tags, difference, 1);
                add(scores.right, difference, tag.equals(word.gold()) ? 1 : 0);
              }
            });
    return scores.summed();
  }

  /** Scores as {@link Trial#scoreWhole} does: a word gets its best tag's whole class. */
  public static NeutralScores ofAllTags(FeatureSpace space, Trial trial) {
    var scores = new NeutralScores(space, trial);
    Set<String> known = Set.copyOf(space.tags());
    Map<String, Integer> chosen = new HashMap<>();
    trial
        .words()
        .forEach(
            word -> {
              chosen.merge(word.offer().best(), 1, Integer::sum);
              add(scores.right, scores.difference(word.offer().best(), word.gold(), known), 1);
            });
    chosen.forEach(
        (best, count) ->
            space.tags().forEach(tag -> add(scores.tags, space.difference(best, tag), count)));
    return scores.summed();
  }

  @Override
  public Tradeoff apply(int features) {
    return Tradeoff.of(words - right[features], tags[features], words);
  }

  private int difference(String best, String other, Set<String> known) {
    if (best.equals(other)) {
      return 0;
    }
    return known.contains(best) && known.contains(other)
        ? space.difference(best, other)
        : FeatureSpace.APART;
  }

  private static void add(long[] counts, int difference, int count) {
    if (difference != FeatureSpace.APART) {
      counts[difference] += count;
    }
  }

  private NeutralScores summed() {
    for (int bit = 1; bit < right.length; bit <<= 1) {
      for (int set = bit; set < right.length; set = (set + 1) | bit) {
        right[set] += right[set ^ bit];
        tags[set] += tags[set ^ bit];
      }
    }
    return this;
  }
}
