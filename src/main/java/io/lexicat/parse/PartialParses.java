package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.parse.forest.Parse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the phrases of a chart that cover a sentence which has no full parse. */
final class PartialParses {
  /** One fragment fewer is worth supertags that are this much less likely. */
  private static final int EACH = 4 * Candidate.UNIT;

  /** A phrase that could not stand alone counts for this much more. */
  private static final int INCOMPLETE = 2 * Candidate.UNIT;

  private PartialParses() {}

  /** The cheapest cover, from left to right. */
  static List<Goal> of(Chart chart, Set<Category> complete) {
    int length = chart.candidates().length();
    int[] costs = new int[length + 1];
    int[] starts = new int[length + 1];
    int[] entries = new int[length + 1];
    for (int end = 1; end <= length; end++) {
      costs[end] = Integer.MAX_VALUE;
      for (int start = 0; start < end; start++) {
        for (int entry = chart.from(start, end); entry < chart.to(start, end); entry++) {
          int cost =
              costs[start]
                  + chart.cost(entry)
                  + EACH
                  + (complete.contains(chart.sign(entry).category) ? 0 : INCOMPLETE);
          boolean winsTie =
              cost == costs[end]
                  && starts[end] == start
                  && chart.sign(entry).rank < chart.sign(entries[end]).rank;
          if (cost < costs[end] || winsTie) {
            costs[end] = cost;
            starts[end] = start;
            entries[end] = entry;
          }
        }
      }
    }
    List<Goal> goals = new ArrayList<>();
    for (int end = length; end > 0; end = starts[end]) {
      Category category = chart.sign(entries[end]).category;
      goals.add(
          new Goal(starts[end], end, chart.entries(starts[end], end, category::equals), false));
    }
    Collections.reverse(goals);
    return goals;
  }

  /** Joins parses of adjacent words into one. */
  static Parse join(List<Parse> parts) {
    Map<Dependency, Double> probabilities = new LinkedHashMap<>();
    parts.forEach(part -> probabilities.putAll(part.probabilities()));
    return new Parse(
        Derivation.ofFragments(parts.stream().map(Parse::derivation).toList()),
        parts.stream().mapToDouble(Parse::score).sum(),
        Collections.unmodifiableMap(probabilities));
  }
}
