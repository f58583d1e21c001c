package io.lexicat.tag.tbl;

import io.lexicat.base.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Learns rules greedily. As in fnTBL, each rule's score is kept up to date by counting again only
 * the words around a change.
 */
final class RuleSearch {
  /** A rule must mend at least this many more tags than it spoils. */
  private static final int LEAST_GAIN = 2;

  private final List<CurrentTagging> taggings;
  private final List<int[]> gold;

  /** For each condition, the words under it whose tags are right. */
  private final Map<Long, Integer> spoilt = new HashMap<>();

  /** For each condition, the words that each of its rules would mend. */
  private final Map<Long, Map<Rule, Integer>> mended = new HashMap<>();

  private final Set<Long> changed = new HashSet<>();
  private final Queue<Scored> queue =
      new PriorityQueue<>(
          Comparator.comparingInt((Scored scored) -> -scored.gain)
              .thenComparingInt(scored -> scored.rule.template())
              .thenComparingLong(scored -> scored.rule.key())
              .thenComparingInt(scored -> scored.rule.to()));

  private record Scored(Rule rule, int gain) {}

  RuleSearch(List<CurrentTagging> taggings, List<int[]> gold) {
    this.taggings = taggings;
    this.gold = gold;
  }

  /** Returns the rules in order, and leaves the taggings as they correct them. */
  List<Rule> run(Progress.Task task) {
    for (int s = 0; s < taggings.size(); s++) {
      for (int i = 0; i < gold.get(s).length; i++) {
        count(s, i, 1);
      }
    }
    List<Rule> rules = new ArrayList<>();
    for (offerChanged(); !queue.isEmpty(); offerChanged()) {
      Scored best = queue.remove();
      if (best.gain == gain(best.rule)) {
        rules.add(best.rule);
        apply(best.rule);
        task.note("gain " + best.gain);
        task.step(1);
      }
    }
    return rules;
  }

  private void apply(Rule rule) {
    for (int s = 0; s < taggings.size(); s++) {
      CurrentTagging tagging = taggings.get(s);
      int[] places = tagging.matches(rule);
      if (places.length > 0) {
        var near = new BitSet();
        for (int i : places) {
          near.set(
              Math.max(0, i - CurrentTagging.REACH),
              Math.min(tagging.tags.length, i + CurrentTagging.REACH + 1));
        }
        int sentence = s;
        near.stream().forEach(i -> count(sentence, i, -1));
        Arrays.stream(places).forEach(i -> tagging.tags[i] = rule.to());
        near.stream().forEach(i -> count(sentence, i, 1));
      }
    }
  }

  private void count(int sentence, int i, int step) {
    CurrentTagging tagging = taggings.get(sentence);
    int right = gold.get(sentence)[i];
    for (int template = 0; template < CurrentTagging.TEMPLATES; template++) {
      long key = tagging.key(template, i);
      if (key == CurrentTagging.NONE) {
        continue;
      }
      if (tagging.tags[i] == right) {
        spoilt.merge(key, step, RuleSearch::sum);
      } else {
        mended
            .computeIfAbsent(key, unused -> new HashMap<>(2))
            .merge(new Rule(template, key, tagging.tags[i], right), step, RuleSearch::sum);
      }
      if (mended.containsKey(key)) {
        changed.add(key);
      }
    }
  }

  private static @Nullable Integer sum(int a, int b) {
    return a + b == 0 ? null : a + b;
  }

  private void offerChanged() {
    for (long key : changed) {
      for (Rule rule : mended.getOrDefault(key, Map.of()).keySet()) {
        int gain = gain(rule);
        if (gain >= LEAST_GAIN) {
          queue.add(new Scored(rule, gain));
        }
      }
    }
    if (!changed.isEmpty()) {
      changed.clear();
    }
  }

  private int gain(Rule rule) {
    return mended.getOrDefault(rule.key(), Map.of()).getOrDefault(rule, 0)
        - spoilt.getOrDefault(rule.key(), 0);
  }
}
