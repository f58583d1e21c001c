package io.lexicat.eval.parse;

import io.lexicat.ccg.dependency.Dependency;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * How many dependencies a parser found, of how many.
 *
 * @param gold the right ones
 * @param proposed the parser's
 * @param matched those that are both
 */
public record DependencyScore(long gold, long proposed, long matched) {
  /** The score of no sentences. */
  public static final DependencyScore NONE = new DependencyScore(0, 0, 0);

  private record Pair(int head, int argument) {}

  /** Scores one sentence. The head, its category, the slot and the argument must all be right. */
  public static DependencyScore labelled(List<Dependency> gold, List<Dependency> proposed) {
    return of(gold, proposed, dependency -> dependency);
  }

  /** Scores one sentence. Only the head and the argument must be right. */
  public static DependencyScore unlabelled(List<Dependency> gold, List<Dependency> proposed) {
    return of(gold, proposed, dependency -> new Pair(dependency.head(), dependency.argument()));
  }

  private static <T> DependencyScore of(
      List<Dependency> gold, List<Dependency> proposed, Function<Dependency, T> compared) {
    Set<T> right = gold.stream().map(compared).collect(Collectors.toSet());
    Set<T> found = proposed.stream().map(compared).collect(Collectors.toSet());
    return new DependencyScore(
        right.size(), found.size(), found.stream().filter(right::contains).count());
  }

  public DependencyScore plus(DependencyScore other) {
    return new DependencyScore(
        gold + other.gold, proposed + other.proposed, matched + other.matched);
  }

  /** A percentage, as are {@link #recall} and {@link #f1}. */
  public double precision() {
    return 100.0 * matched / Math.max(1, proposed);
  }

  public double recall() {
    return 100.0 * matched / Math.max(1, gold);
  }

  public double f1() {
    return 200.0 * matched / Math.max(1, gold + proposed);
  }
}
