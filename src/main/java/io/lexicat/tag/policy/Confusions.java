package io.lexicat.tag.policy;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How often a tagger took one tag for another, in either direction (Chen, Bangalore and
 * Vijay-Shanker 1999, section 4.2).
 *
 * @param pairs the most confused first
 */
public record Confusions(List<Pair> pairs) {
  /**
   * The values of a feature are grouped until this share of their confusions lies within groups.
   */
  private static final double GROUPED_SHARE = 0.8;

  /** Two tags, or two values of a feature. */
  public record Pair(String first, String second, int count) {}

  public static Confusions of(Trial trial) {
    return sum(trial.words().map(word -> new Pair(word.gold(), word.offer().best(), 1)));
  }

  /** Takes each word's right tag and the tagger's. */
  public static Confusions of(List<String> gold, List<String> given) {
    return sum(
        IntStream.range(0, gold.size()).mapToObj(i -> new Pair(gold.get(i), given.get(i), 1)));
  }

  private static Confusions sum(Stream<Pair> events) {
    Map<List<String>, Integer> counts = new LinkedHashMap<>();
    events
        .filter(pair -> !pair.first.equals(pair.second))
        .forEach(
            pair ->
                counts.merge(
                    Stream.of(pair.first, pair.second).sorted().toList(),
                    pair.count,
                    Integer::sum));
    return new Confusions(
        counts.entrySet().stream()
            .map(entry -> new Pair(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
            .sorted(Comparator.comparingInt(pair -> -pair.count))
            .toList());
  }

  /** The groups that the {@code k} most confused pairs make (Chen et al. 1999, section 4.2). */
  Groups top(int k) {
    var groups = new Groups();
    pairs.stream().limit(k).forEach(pair -> groups.join(pair.first, pair.second));
    return groups;
  }

  /** The confusions between what the tags have in common: their classes, or a feature's values. */
  Confusions between(UnaryOperator<String> value) {
    return sum(
        pairs.stream()
            .map(pair -> new Pair(value.apply(pair.first), value.apply(pair.second), pair.count)));
  }

  /** Groups the values of one feature that are most often confused (Toussenel, section 3.7). */
  Groups ofValues(UnaryOperator<String> value) {
    Confusions values = between(value);
    double left = GROUPED_SHARE * values.pairs.stream().mapToInt(Pair::count).sum();
    int k = 0;
    while (left > 0) {
      left -= values.pairs.get(k++).count;
    }
    return values.top(k);
  }

  void write(ModelOutput out) {
    out.writeInt(pairs.size());
    for (Pair pair : pairs) {
      out.writeString(pair.first);
      out.writeString(pair.second);
      out.writeInt(pair.count);
    }
  }

  static Confusions read(ModelInput in) {
    List<Pair> pairs = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      pairs.add(new Pair(in.readString(), in.readString(), in.readInt()));
    }
    return new Confusions(List.copyOf(pairs));
  }
}
