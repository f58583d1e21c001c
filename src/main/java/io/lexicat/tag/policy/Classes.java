package io.lexicat.tag.policy;

import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A partition of a tag set. As a policy it gives a word some tags of its best tag's class (Chen et
 * al. 1999, section 4). A class is named after its most frequent tag.
 */
public final class Classes implements Policy {

  /** A word's likely tags are those within this factor of its best. */
  private static final double LIKELY = 0.03;

  private final Function<Offer, List<String>> candidates;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Integer> sizes = new HashMap<>();

  /**
   * The paper's classes, of which a word gets the tags that it had in training. Tags with equal
   * keys share a class, and they come most frequent first.
   */
  static <K> Classes ofSeenTags(List<String> tags, Function<String, K> key) {
    return new Classes(tags, key, Offer::possible);
  }

  /**
   * The same, of which a word gets the tags that are likely where it stands. In an extracted
   * grammar a common word has had hundreds of tags, most of them once.
   */
  static <K> Classes ofLikelyTags(List<String> tags, Function<String, K> key) {
    return new Classes(
        tags,
        key,
        word -> word.ranked().within(LIKELY).tags().stream().map(ScoredTag::label).toList());
  }

  private <K> Classes(
      List<String> tags, Function<String, K> key, Function<Offer, List<String>> candidates) {
    this.candidates = candidates;
    Map<K, String> first = new HashMap<>();
    for (String tag : tags) {
      String name = first.computeIfAbsent(key.apply(tag), unused -> tag);
      names.put(tag, name);
      sizes.merge(name, 1, Integer::sum);
    }
  }

  /** The name of a tag's class. A tag outside the tag set is a class of its own. */
  public String of(String tag) {
    return names.getOrDefault(tag, tag);
  }

  /** The number of tags in a tag's class. */
  public int size(String tag) {
    return sizes.getOrDefault(of(tag), 1);
  }

  @Override
  public List<Kept> keep(List<Offer> sentence) {
    return sentence.stream().map(this::keep).toList();
  }

  private Kept keep(Offer word) {
    String name = of(word.best());
    List<ScoredTag> tags =
        candidates.apply(word).stream()
            .filter(tag -> of(tag).equals(name))
            .map(word::scored)
            .toList();
    return new Kept(new TagChoices(tags), Optional.of(name));
  }
}
