package io.lexicat.tag;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The tags of a model, and what they are tags of.
 *
 * @param tags the most frequent first
 */
public record TagInventory(String formalism, String language, List<String> tags) {
  /** Every supertag of a corpus. */
  public static TagInventory of(String formalism, String language, List<TaggedSentence> corpus) {
    SortedMap<String, Integer> counts = new TreeMap<>();
    corpus.forEach(s -> s.supertags().forEach(tag -> counts.merge(tag, 1, Integer::sum)));
    return new TagInventory(
        formalism,
        language,
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList());
  }

  /** The number of each word's supertag, which must be one of these. */
  public List<int[]> numbered(List<TaggedSentence> corpus) {
    Map<String, Integer> numbers = new HashMap<>();
    tags.forEach(tag -> numbers.put(tag, numbers.size()));
    return corpus.stream()
        .map(s -> s.supertags().stream().mapToInt(numbers::get).toArray())
        .toList();
  }

  public void write(ModelOutput out) {
    out.writeString(formalism);
    out.writeString(language);
    out.writeStrings(tags);
  }

  public static TagInventory read(ModelInput in) {
    var inventory = new TagInventory(in.readString(), in.readString(), in.readStrings());
    in.require(!inventory.tags.isEmpty(), "number of tags");
    return inventory;
  }
}
