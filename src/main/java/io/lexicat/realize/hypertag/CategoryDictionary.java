package io.lexicat.realize.hypertag;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The categories that each predicate and each POS tag had in training, with their frequencies. */
final class CategoryDictionary {
  /** A POS tag stands in for an unseen predicate with this many of its categories. */
  private static final int PER_POS = 12;

  /** No other key holds a space. */
  private static final String POS_PREFIX = "POS ";

  private static final String ANY = "";

  private final Map<String, TagChoices> entries;

  private CategoryDictionary(Map<String, TagChoices> entries) {
    this.entries = entries;
  }

  /** Counts the categories that are among the given ones. */
  static CategoryDictionary of(List<GoldSentence> corpus, Set<String> categories) {
    Map<String, Map<String, Integer>> counts = new TreeMap<>();
    for (GoldSentence sentence : corpus) {
      List<NodeTags> tags = sentence.tags();
      for (int n = 0; n < tags.size(); n++) {
        String category = tags.get(n).categories().best().label();
        if (!sentence.form().isMark(n) && categories.contains(category)) {
          String predicate = Word.folded(Word.last(sentence.form().node(n).predicate()));
          for (String key :
              List.of(predicate, POS_PREFIX + tags.get(n).pos().best().label(), ANY)) {
            counts.computeIfAbsent(key, unused -> new TreeMap<>()).merge(category, 1, Integer::sum);
          }
        }
      }
    }
    Map<String, TagChoices> entries = new TreeMap<>();
    counts.forEach(
        (key, seen) -> {
          float total = seen.values().stream().mapToInt(Integer::intValue).sum();
          var all =
              new TagChoices(
                  seen.entrySet().stream()
                      .map(e -> new ScoredTag(e.getKey(), e.getValue() / total))
                      .toList());
          boolean general = key.equals(ANY) || key.startsWith(POS_PREFIX);
          entries.put(
              key, general ? new TagChoices(all.tags().stream().limit(PER_POS).toList()) : all);
        });
    return new CategoryDictionary(entries);
  }

  boolean has(String predicate) {
    return entries.containsKey(Word.folded(Word.last(predicate)));
  }

  /** The predicate's categories; if it is unseen, those of its POS tag, or else the commonest. */
  TagChoices categories(String predicate, String pos) {
    return Stream.of(Word.folded(Word.last(predicate)), POS_PREFIX + pos, ANY)
        .map(entries::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }

  void write(ModelOutput out, List<String> categories) {
    out.writeStrings(List.copyOf(entries.keySet()));
    for (TagChoices choices : entries.values()) {
      out.writeInt(choices.tags().size());
      for (ScoredTag tag : choices.tags()) {
        out.writeInt(categories.indexOf(tag.label()));
        out.writeDouble(tag.probability());
      }
    }
  }

  static CategoryDictionary read(ModelInput in, List<String> categories) {
    Map<String, TagChoices> entries = new TreeMap<>();
    for (String key : in.readStrings()) {
      List<ScoredTag> tags = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        int category = in.readInt();
        in.require(category >= 0 && category < categories.size(), "category number");
        tags.add(new ScoredTag(categories.get(category), in.readDouble()));
      }
      in.require(!tags.isEmpty(), "lexicon entry");
      entries.put(key, new TagChoices(tags));
    }
    in.require(entries.containsKey(ANY), "lexicon");
    return new CategoryDictionary(entries);
  }
}
