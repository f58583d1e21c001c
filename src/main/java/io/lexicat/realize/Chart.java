package io.lexicat.realize;

import io.lexicat.ccg.Combination;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The edges found for a logical form, by equivalence class, indexed by the nodes that they expose.
 */
final class Chart {
  private final Combiner combiner;
  private final Map<Sign, Edge> edges = new LinkedHashMap<>();
  private final Map<Integer, List<Edge>> byKey = new HashMap<>();
  private final Edge comma;
  private int visit;

  /** An equivalence class, with the ways to make it or the best phrases found for it. */
  static final class Edge {
    final Sign sign;
    final List<Entry> entries = new ArrayList<>(0);
    final List<Way> ways = new ArrayList<>(1);
    final List<Phrase> phrases = new ArrayList<>(0);
    private int @Nullable [] keys;
    private int visited;

    private Edge(Sign sign) {
      this.sign = sign;
    }
  }

  /** A step, and the one or two edges that it takes. */
  record Way(Combination step, Edge left, @Nullable Edge right) {}

  Chart(Combiner combiner) {
    this.combiner = combiner;
    this.comma = edge(Entries.comma().sign());
    comma.entries.add(Entries.comma());
  }

  /** The edge of a sign, which is made if it is new. */
  Edge edge(Sign sign) {
    return edges.computeIfAbsent(sign, Edge::new);
  }

  Edge comma() {
    return comma;
  }

  Collection<Edge> edges() {
    return edges.values();
  }

  /**
   * Reports all that an edge makes alone, with a comma, or with an edge that was expanded before
   * it. It stops short if the budget runs out.
   */
  void expand(Edge edge, Budget budget, BiConsumer<Sign, Way> made) {
    int[] keys = edge.keys;
    if (keys == null) {
      keys = combiner.keys(edge.sign);
      edge.keys = keys;
      for (int key : keys) {
        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(edge);
      }
    }
    edge.visited = ++visit;
    combiner.change(edge.sign, (sign, step) -> made.accept(sign, new Way(step, edge, null)));
    combine(edge, comma, made);
    for (int key : keys) {
      for (Edge other : byKey.getOrDefault(key, List.of())) {
        budget.attempt();
        if (other.visited != visit && !other.sign.coverage.intersects(edge.sign.coverage)) {
          if (budget.isSpent()) {
            return;
          }
          other.visited = visit;
          combine(edge, other, made);
        }
      }
    }
  }

  private void combine(Edge one, Edge other, BiConsumer<Sign, Way> made) {
    combiner.combine(
        one.sign, other.sign, (sign, step) -> made.accept(sign, new Way(step, one, other)));
    combiner.combine(
        other.sign, one.sign, (sign, step) -> made.accept(sign, new Way(step, other, one)));
  }

  /** The most nodes that an edge covers. */
  int widestCoverage() {
    return edges.keySet().stream().mapToInt(sign -> sign.coverage.cardinality()).max().orElse(0);
  }

  /** The edges that are all of the tree under a root. */
  List<Edge> wholes() {
    return edges.values().stream().filter(edge -> combiner.isWhole(edge.sign)).toList();
  }
}
