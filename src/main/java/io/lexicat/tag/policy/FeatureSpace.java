package io.lexicat.tag.policy;

import io.lexicat.base.LexicatException;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.structure.TagStructure;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A tag set as feature structures. A set of features to neutralize is a bit mask, in which bit 0 is
 * the feature after the word's class. Thread-safe.
 */
public final class FeatureSpace {
  /** The difference between tags that no neutralizing removes. */
  public static final int APART = -1;

  private final List<String> tags;
  private final TagStructure structure;
  private final Map<String, List<String>> values = new ConcurrentHashMap<>();

  public FeatureSpace(TaggerModel tagger) {
    this.tags = tagger.tagSet();
    this.structure = TagStructure.of(tagger.formalism());
  }

  /** The features that can be neutralized. */
  public List<String> names() {
    return structure.featureNames().subList(1, structure.featureNames().size());
  }

  /** The names of some features, as a policy spells them. */
  public String spell(int features) {
    return IntStream.range(0, names().size())
        .filter(f -> has(features, f))
        .mapToObj(names()::get)
        .collect(Collectors.joining("+"));
  }

  int parse(String spelling) {
    int features = 0;
    for (String name : spelling.isEmpty() ? new String[0] : spelling.split("\\+", -1)) {
      if (!names().contains(name)) {
        throw new LexicatException(
            "'"
                + name
                + "' is no feature of these tags; join some of these with +: "
                + String.join(", ", names()));
      }
      features |= 1 << names().indexOf(name);
    }
    return features;
  }

  /** The features in which two tags differ, or {@link #APART} if their word classes do. */
  public int difference(String a, String b) {
    List<String> first = values(a);
    List<String> second = values(b);
    int features = 0;
    for (int f = 1; f < first.size(); f++) {
      features |= first.get(f).equals(second.get(f)) ? 0 : 1 << (f - 1);
    }
    return first.get(0).equals(second.get(0)) ? features : APART;
  }

  /** The classes of tags that differ in these features alone. */
  public Classes neutral(int features) {
    return classes(features, feature -> value -> "");
  }

  /** The same, but only the values that are often confused are taken for one. */
  public Classes grouped(int features, Confusions confusions) {
    return classes(features, feature -> confusions.ofValues(tag -> values(tag).get(feature))::of);
  }

  List<String> tags() {
    return tags;
  }

  private Classes classes(int features, IntFunction<UnaryOperator<String>> blurring) {
    List<UnaryOperator<String>> blurs =
        IntStream.rangeClosed(0, names().size())
            .mapToObj(
                f ->
                    f > 0 && has(features, f - 1)
                        ? blurring.apply(f)
                        : UnaryOperator.<String>identity())
            .toList();
    return Classes.ofSeenTags(
        tags,
        tag ->
            IntStream.range(0, blurs.size())
                .mapToObj(f -> blurs.get(f).apply(values(tag).get(f)))
                .toList());
  }

  private List<String> values(String tag) {
    return values.computeIfAbsent(
        tag, t -> structure.features(t).stream().map(String::intern).toList());
  }

  private static boolean has(int features, int feature) {
    return (features >> feature & 1) != 0;
  }
}
