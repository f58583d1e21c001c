package io.lexicat.tag.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Looks for the features to neutralize (Toussenel, sections 3.4 and 3.5). A set is a bit mask.
 *
 * @param count the number of features
 * @param judge scores a set: by its tags, or by what a parser makes of them
 */
public record FeatureSearch(int count, IntFunction<Tradeoff> judge) {
  /** What makes one set better than another of its size. */
  public enum Criterion {
    ERROR,
    AMBIGUITY,
    /** The most error removed for each doubling of the cost. */
    BOTH;

    private Comparator<Tradeoff> order(Tradeoff none) {
      return switch (this) {
        case ERROR ->
            Comparator.comparingDouble(Tradeoff::error).thenComparingDouble(Tradeoff::cost);
        case AMBIGUITY ->
            Comparator.comparingDouble(Tradeoff::cost).thenComparingDouble(Tradeoff::error);
        case BOTH ->
            Comparator.comparingDouble(
                set ->
                    (set.error() - none.error())
                        / Math.max(LEAST_GROWTH, Math.log(set.cost() / none.cost())));
      };
    }
  }

  /** Keeps a trifling gain at a trifling cost from winning. */
  private static final double LEAST_GROWTH = 0.05;

  private record Judged(int features, Tradeoff score) {}

  /** The best set of each size from 1, among all sets. */
  public List<Integer> exhaustive(Criterion criterion) {
    Comparator<Tradeoff> order = criterion.order(judge.apply(0));
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            size -> best(all().filter(set -> Integer.bitCount(set) == size), order).orElseThrow())
        .toList();
  }

  /**
   * A set of each size from 1 to {@code largest}, each the one before with the best feature added.
   */
  public List<Integer> greedy(Criterion criterion, int largest) {
    Comparator<Tradeoff> order = criterion.order(judge.apply(0));
    List<Integer> path = new ArrayList<>();
    while (path.size() < Math.min(count, largest)) {
      int last = path.isEmpty() ? 0 : path.get(path.size() - 1);
      path.add(
          best(
                  IntStream.range(0, count).map(f -> last | (1 << f)).filter(set -> set != last),
                  order)
              .orElseThrow());
    }
    return path;
  }

  /** The cheapest of all sets whose error is at most the given one. */
  public Optional<Integer> cheapestWithin(double error) {
    return best(
        all().filter(set -> judge.apply(set).error() <= error),
        Criterion.AMBIGUITY.order(judge.apply(0)));
  }

  private IntStream all() {
    return IntStream.range(0, 1 << count);
  }

  private Optional<Integer> best(IntStream sets, Comparator<Tradeoff> order) {
    return sets.mapToObj(set -> new Judged(set, judge.apply(set)))
        .min(Comparator.comparing(Judged::score, order))
        .map(Judged::features);
  }
}
