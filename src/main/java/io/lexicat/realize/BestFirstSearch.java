package io.lexicat.realize;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;

/**
 * The anytime mode (Espinosa, White and Mehay 2008, section 2.1): phrases are scored as they are
 * made, the most promising is taken up first, and an equivalence class keeps only its best.
 */
final class BestFirstSearch implements Search {
  /** Once a realization is complete, this many more edges are spent on finding better ones. */
  private static final int PATIENCE = 5000;

  private static final Comparator<Item> BEST_FIRST =
      Comparator.<Item>comparingDouble(item -> -item.priority).thenComparingLong(Item::number);

  private final Chart chart;
  private final Scoring scoring;
  private final int beam;
  private final Budget budget;
  private final Map<Integer, Double> wordScores = new HashMap<>();

  /**
   * The phrases that wait, by the number of nodes that they cover. Scores compare only within one.
   */
  private final NavigableMap<Integer, PriorityQueue<Item>> agenda = new TreeMap<>();

  private long made;

  private record Item(Sign sign, Phrase phrase, double priority, long number) {}

  BestFirstSearch(
      Combiner combiner, List<Entry> entries, Scoring scoring, int beam, Budget budget) {
    this.chart = new Chart(combiner);
    this.scoring = scoring;
    this.beam = beam;
    this.budget = budget;
    chart.comma().phrases.add(scoring.word(Entries.comma()));
    for (Entry entry : entries) {
      wordScores.merge(entry.sign().coverage.nextSetBit(0), scoring.word(entry).score, Math::max);
    }
    // Every word goes in, whatever the budget, so that none is missing from the fragments.
    entries.forEach(entry -> take(entry.sign(), scoring.word(entry)));
    // Each size has a turn, so that the search reaches whole sentences early and sticks in no dead
    // end.
    for (int size = 0; !agenda.isEmpty() && !budget.isSpent(); ) {
      var turn = Objects.requireNonNullElse(agenda.higherEntry(size), agenda.firstEntry());
      size = turn.getKey();
      Item item = turn.getValue().remove();
      if (turn.getValue().isEmpty()) {
        agenda.remove(size);
      }
      take(item.sign, item.phrase);
      if (combiner.isWhole(item.sign) && item.sign.coverage.cardinality() == combiner.nodes()) {
        budget.limit(PATIENCE);
      }
    }
  }

  private void take(Sign sign, Phrase phrase) {
    Chart.Edge edge = chart.edge(sign);
    if (Phrase.offer(edge.phrases, phrase, beam)) {
      chart.expand(edge, budget, (result, way) -> extend(result, way, edge, phrase));
    }
  }

  /** Queues what a way makes of a new phrase of one of its edges. */
  private void extend(Sign result, Chart.Way way, Chart.Edge edge, Phrase phrase) {
    Chart.Edge right = way.right();
    if (right == null) {
      queue(result, phrase.changed(way.step()));
      return;
    }
    double order = scoring.order(way.left().sign.coverage, right.sign.coverage);
    boolean onLeft = way.left().equals(edge);
    for (Phrase other : (onLeft ? right : way.left()).phrases) {
      queue(
          result,
          scoring.join(way.step(), onLeft ? phrase : other, onLeft ? other : phrase, order));
    }
  }

  private void queue(Sign sign, Phrase phrase) {
    budget.spend();
    double apart = sign.coverage.stream().mapToDouble(n -> wordScores.getOrDefault(n, 0.0)).sum();
    agenda
        .computeIfAbsent(sign.coverage.cardinality(), size -> new PriorityQueue<>(BEST_FIRST))
        .add(new Item(sign, phrase, phrase.score - apart, made++));
  }

  @Override
  public Chart chart() {
    return chart;
  }

  @Override
  public List<Phrase> phrases(Chart.Edge edge) {
    return edge.phrases;
  }
}
