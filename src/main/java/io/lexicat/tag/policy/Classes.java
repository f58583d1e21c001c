package io.lexicat.tag.policy;

import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A partition of a tag set. As a policy it gives a word those tags of its best tag's class that it
 * had in training (Chen et al. 1999, section 4). A class is named after its most frequent tag.
 */
public final class Classes implements Policy {
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Integer> sizes = new HashMap<>();

  /** Tags with equal keys share a class. The tags come most frequent first. */
  <K> Classes(List<String> tags, Function<String, K> key) {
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
        word.possible().stream().filter(tag -> of(tag).equals(name)).map(word::scored).toList();
    return new Kept(new TagChoices(tags), Optional.of(name));
  }
}
