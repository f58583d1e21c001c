package io.lexicat.realize;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The two-stage mode (Espinosa, White and Mehay 2008, section 2.1): it packs all that the grammar
 * allows without scoring anything, and then unpacks the best phrases from the bottom up.
 */
final class PackedSearch implements Search {
  private final Chart chart;
  private final Scoring scoring;
  private final int beam;
  private final Set<Chart.Edge> unpacked = new HashSet<>();

  /** Takes how many phrases an equivalence class keeps. */
  PackedSearch(Combiner combiner, List<Entry> entries, Scoring scoring, int beam, Budget budget) {
    this.chart = new Chart(combiner);
    this.scoring = scoring;
    this.beam = beam;
    Deque<Chart.Edge> agenda = new ArrayDeque<>();
    Function<Sign, Chart.Edge> queued =
        sign -> {
          Chart.Edge edge = chart.edge(sign);
          if (edge.entries.isEmpty() && edge.ways.isEmpty()) {
            agenda.add(edge);
          }
          return edge;
        };
    entries.forEach(entry -> queued.apply(entry.sign()).entries.add(entry));
    while (!agenda.isEmpty() && !budget.isSpent()) {
      chart.expand(
          agenda.remove(),
          budget,
          (sign, way) -> {
            budget.spend();
            queued.apply(sign).ways.add(way);
          });
    }
  }

  @Override
  public Chart chart() {
    return chart;
  }

  @Override
  public List<Phrase> phrases(Chart.Edge edge) {
    if (unpacked.add(edge)) {
      edge.entries.forEach(entry -> Phrase.offer(edge.phrases, scoring.word(entry), beam));
      edge.ways.forEach(way -> unpack(way, edge.phrases));
    }
    return edge.phrases;
  }

  private void unpack(Chart.Way way, List<Phrase> best) {
    List<Phrase> lefts = List.copyOf(phrases(way.left()));
    Chart.Edge right = way.right();
    if (right == null) {
      lefts.forEach(child -> Phrase.offer(best, child.changed(way.step()), beam));
      return;
    }
    List<Phrase> rights = List.copyOf(phrases(right));
    double order = scoring.order(way.left().sign.coverage, right.sign.coverage);
    for (int i = 0; i < lefts.size(); i++) {
      // A pair has this many others that are made of better parts.
      for (int j = 0; j < rights.size() && (i + 1) * (j + 1) <= beam; j++) {
        Phrase.offer(best, scoring.join(way.step(), lefts.get(i), rights.get(j), order), beam);
      }
    }
  }
}
