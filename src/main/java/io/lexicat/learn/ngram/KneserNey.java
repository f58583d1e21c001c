package io.lexicat.learn.ngram;

import io.lexicat.learn.LogSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;

/**
 * Estimates a {@link BackoffModel} by interpolated Kneser-Ney smoothing, with one discount for each
 * length of context (Chen and Goodman 1998). An event that was seldom seen in a context gets no
 * entry there, and its share goes to the shorter context.
 */
public final class KneserNey {
  private static final int MOST_RARITY = 20;

  private final Context empty = new Context(new long[0]);

  private static final class Context {
    final long[] parts;
    final Map<Long, Context> longer = new HashMap<>();

    /** Occurrences with no further context, plus the longer contexts that the event was seen in. */
    final Map<Long, Integer> counts = new HashMap<>();

    Context(long[] parts) {
      this.parts = parts;
    }
  }

  /** Counts an event. The context's nearest part comes first. */
  public void add(long event, long... context) {
    count(empty, event, context);
  }

  /** Returns whether the event is new to this context. */
  private static boolean count(Context node, long event, long[] context) {
    int depth = node.parts.length;
    boolean counts =
        depth == context.length
            || count(
                node.longer.computeIfAbsent(
                    context[depth], part -> new Context(Arrays.copyOf(context, depth + 1))),
                event,
                context);
    return counts && node.counts.merge(event, 1, Integer::sum) == 1;
  }

  /**
   * Takes about the most entries that the model may have. Rarer events are left out until it has no
   * more.
   */
  public BackoffModel estimate(int mostEntries) {
    int rarity = 0;
    while (rarity < MOST_RARITY && entries(empty, rarity) > mostEntries) {
      rarity++;
    }
    List<Double> discounts = new ArrayList<>();
    for (List<Context> level = List.of(empty);
        !level.isEmpty();
        level = level.stream().flatMap(node -> node.longer.values().stream()).toList()) {
      double once = 1.0 + eventsSeen(level, 1);
      discounts.add(once / (once + 2 * (1 + eventsSeen(level, 2))));
    }
    var model = new BackoffModel.Builder();
    // One more event than were seen stands for all the unknown ones.
    double uniform = 1.0 / (empty.counts.size() + 1);
    estimate(empty, event -> uniform, discounts, rarity, model);
    return model.build(LogSpace.log(uniform));
  }

  /** An event needs a count above this for an entry of its own. */
  private static int cutoff(Context node, int rarity) {
    return switch (node.parts.length) {
      case 0 -> 0;
      case 1 -> (rarity + 1) / 2;
      default -> 1 + rarity / 2;
    };
  }

  private static long entries(Context node, int rarity) {
    return node.counts.values().stream().filter(count -> count > cutoff(node, rarity)).count()
        + node.longer.values().stream().mapToLong(longer -> entries(longer, rarity)).sum();
  }

  private static long eventsSeen(List<Context> level, int times) {
    return level.stream()
        .flatMap(node -> node.counts.values().stream())
        .filter(count -> count == times)
        .count();
  }

  private static void estimate(
      Context node,
      LongToDoubleFunction shorter,
      List<Double> discounts,
      int rarity,
      BackoffModel.Builder model) {
    double discount = discounts.get(node.parts.length);
    long total = node.counts.values().stream().mapToLong(Integer::longValue).sum();
    node.counts.values().removeIf(count -> count <= cutoff(node, rarity));
    long kept = node.counts.values().stream().mapToLong(Integer::longValue).sum();
    double backoff = kept == 0 ? 1 : (total - kept + discount * node.counts.size()) / total;
    LongToDoubleFunction probability =
        event ->
            Math.max(0, node.counts.getOrDefault(event, 0) - discount) / total
                + backoff * shorter.applyAsDouble(event);
    if (kept > 0) {
      model.backoff(node.parts, LogSpace.log(backoff));
    }
    for (long event : node.counts.keySet()) {
      model.probability(event, node.parts, LogSpace.log(probability.applyAsDouble(event)));
    }
    node.longer.values().forEach(longer -> estimate(longer, probability, discounts, rarity, model));
  }
}
