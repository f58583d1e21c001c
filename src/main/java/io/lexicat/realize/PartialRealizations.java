package io.lexicat.realize;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Makes do where no phrase is complete (Espinosa, White and Mehay 2008, section 2.1): takes the
 * largest phrases that do not overlap, and joins them greedily.
 */
final class PartialRealizations {
  private static final Combination JOIN = new Combination(Rule.FRAGMENT, Categories.S, true);

  /** So many of the largest fragments that are left compete for each place. */
  private static final int CANDIDATES = 20;

  private record Fragment(BitSet coverage, Phrase phrase) {}

  private PartialRealizations() {}

  /** A phrase that has a word for every node. */
  static Phrase assemble(Search search, Scoring scoring) {
    List<Fragment> rest = select(search);
    Fragment whole = rest.remove(0);
    while (!rest.isEmpty()) {
      Fragment chosen = rest.get(0);
      Phrase best = join(whole, chosen, scoring);
      for (Fragment next : rest.subList(0, Math.min(rest.size(), CANDIDATES))) {
        for (Phrase joined : List.of(join(whole, next, scoring), join(next, whole, scoring))) {
          if (joined.score - next.phrase.score > best.score - chosen.phrase.score) {
            best = joined;
            chosen = next;
          }
        }
      }
      rest.remove(chosen);
      BitSet coverage = (BitSet) whole.coverage.clone();
      coverage.or(chosen.coverage);
      whole = new Fragment(coverage, best);
    }
    return whole.phrase;
  }

  private static Phrase join(Fragment left, Fragment right, Scoring scoring) {
    return scoring.join(
        JOIN, left.phrase, right.phrase, scoring.order(left.coverage, right.coverage));
  }

  private static List<Fragment> select(Search search) {
    SortedMap<Integer, List<Chart.Edge>> bySize =
        search.chart().edges().stream()
            .filter(edge -> !edge.sign.coverage.isEmpty())
            .collect(
                Collectors.groupingBy(
                    edge -> -edge.sign.coverage.cardinality(), TreeMap::new, Collectors.toList()));
    List<Fragment> chosen = new ArrayList<>();
    BitSet covered = new BitSet();
    for (List<Chart.Edge> edges : bySize.values()) {
      List<Fragment> candidates =
          edges.stream()
              .filter(edge -> !edge.sign.coverage.intersects(covered))
              .flatMap(
                  edge ->
                      search.phrases(edge).stream()
                          .limit(1)
                          .map(best -> new Fragment(edge.sign.coverage, best)))
              .sorted(Comparator.comparing(Fragment::phrase, Phrase.BEST_FIRST))
              .toList();
      for (Fragment candidate : candidates) {
        if (!candidate.coverage.intersects(covered)) {
          chosen.add(candidate);
          covered.or(candidate.coverage);
        }
      }
    }
    return chosen;
  }
}
