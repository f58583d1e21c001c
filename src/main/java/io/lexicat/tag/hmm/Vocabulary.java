package io.lexicat.tag.hmm;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The words of the training data, each with its count and its tags. */
final class Vocabulary {
  private final List<String> words;
  private final int[] counts;
  private final List<int[]> tags;
  private final Map<String, Integer> numbers = new HashMap<>();

  private Vocabulary(List<String> words, int[] counts, List<int[]> tags) {
    this.words = words;
    this.counts = counts;
    this.tags = tags;
    words.forEach(word -> numbers.put(word, numbers.size()));
  }

  static Vocabulary of(List<List<String>> sentences, List<int[]> gold) {
    SortedMap<String, Integer> counts = new TreeMap<>();
    Map<String, BitSet> tags = new HashMap<>();
    for (int s = 0; s < sentences.size(); s++) {
      for (int i = 0; i < gold.get(s).length; i++) {
        String word = Spelling.plain(sentences.get(s).get(i));
        counts.merge(word, 1, Integer::sum);
        tags.computeIfAbsent(word, w -> new BitSet()).set(gold.get(s)[i]);
      }
    }
    return new Vocabulary(
        List.copyOf(counts.keySet()),
        counts.values().stream().mapToInt(Integer::intValue).toArray(),
        counts.keySet().stream().map(tags::get).map(set -> set.stream().toArray()).toList());
  }

  /** The number of every unknown word, which is also the number of known ones. */
  int unknown() {
    return words.size();
  }

  /** A word's number. One that is unknown as it is written may be known in lower case. */
  int number(String word) {
    String plain = Spelling.plain(word);
    Integer number = numbers.get(plain);
    return number != null
        ? number
        : numbers.getOrDefault(plain.toLowerCase(Locale.ROOT), unknown());
  }

  int count(int word) {
    return word == unknown() ? 0 : counts[word];
  }

  /** A word's tags in rising order. The array is shared. */
  int[] tags(int word) {
    return word == unknown() ? new int[0] : tags.get(word);
  }

  void write(ModelOutput out) {
    out.writeStrings(words);
    out.writeInts(counts);
    tags.forEach(out::writeInts);
  }

  static Vocabulary read(ModelInput in, int tagCount) {
    List<String> words = in.readStrings();
    int[] counts = in.readInts();
    in.require(
        counts.length == words.size() && Set.copyOf(words).size() == words.size(), "vocabulary");
    List<int[]> tags = new ArrayList<>();
    while (tags.size() < words.size()) {
      int[] own = in.readInts();
      in.require(Arrays.stream(own).allMatch(tag -> tag >= 0 && tag < tagCount), "tag of a word");
      tags.add(own);
    }
    return new Vocabulary(words, counts, tags);
  }
}
