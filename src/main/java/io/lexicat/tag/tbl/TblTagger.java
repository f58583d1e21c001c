package io.lexicat.tag.tbl;

import io.lexicat.base.Progress;
import io.lexicat.hpsg.Item;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.tag.InventoryModel;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TagInventory;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Gives each word its most frequent tag, and then applies correcting rules in order (Blunsom and
 * Baldwin 2006, sections 5.1 and 5.2). Without rules it is the unigram baseline. Immutable and
 * thread-safe.
 */
public final class TblTagger extends InventoryModel {
  /** The name of this tagging method in a model file. */
  public static final String METHOD = "tbl";

  /** Each word's tags, the most frequent first. */
  private final SortedMap<String, int[]> dictionary;

  private final int fallback;
  private final List<Rule> rules;

  private TblTagger(
      TagInventory inventory, SortedMap<String, int[]> dictionary, int fallback, List<Rule> rules) {
    super(inventory);
    this.dictionary = dictionary;
    this.fallback = fallback;
    this.rules = rules;
  }

  /** The baseline, which gives an unknown word the corpus's most frequent tag. */
  public static TblTagger baseline(List<TaggedSentence> corpus, TagInventory inventory) {
    SortedMap<String, int[]> dictionary = new TreeMap<>();
    occurrences(corpus, inventory)
        .forEach((word, tags) -> dictionary.put(word, commonestFirst(tags)));
    return new TblTagger(inventory, dictionary, 0, List.of());
  }

  /** Learns rules. The words that occur once play the part of unknown words. */
  public static TblTagger train(
      List<TaggedSentence> corpus, TagInventory inventory, Progress progress) {
    TblTagger start = baseline(corpus, inventory);
    Map<String, List<Integer>> seen = occurrences(corpus, inventory);
    seen.values().removeIf(tags -> tags.size() > 1);
    int fallback =
        seen.isEmpty()
            ? 0
            : commonestFirst(seen.values().stream().flatMap(List::stream).toList())[0];
    List<CurrentTagging> taggings =
        corpus.stream()
            .map(
                s ->
                    new CurrentTagging(
                        s.words(),
                        word -> seen.containsKey(word) ? -1 : start.guess(word),
                        fallback))
            .toList();
    try (Progress.Task task = progress.start("Learning rules", -1)) {
      return new TblTagger(
          inventory,
          start.dictionary,
          fallback,
          new RuleSearch(taggings, inventory.numbered(corpus)).run(task));
    }
  }

  private static Map<String, List<Integer>> occurrences(
      List<TaggedSentence> corpus, TagInventory inventory) {
    Map<String, List<Integer>> tags = new HashMap<>();
    List<int[]> gold = inventory.numbered(corpus);
    for (int s = 0; s < gold.size(); s++) {
      for (int i = 0; i < gold.get(s).length; i++) {
        tags.computeIfAbsent(
                Spelling.plain(corpus.get(s).words().get(i)), word -> new ArrayList<>())
            .add(gold.get(s)[i]);
      }
    }
    return tags;
  }

  private static int[] commonestFirst(List<Integer> tags) {
    return tags.stream()
        .collect(Collectors.groupingBy(tag -> tag, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  private int guess(String word) {
    int[] tags = dictionary.get(word);
    return tags == null ? -1 : tags[0];
  }

  /** Gives each word one tag, whatever the β. */
  @Override
  public List<TagChoices> tag(TaggerInput sentence, double beta) {
    Tagger.checkBeta(beta);
    var tagging = new CurrentTagging(sentence.words(), this::guess, fallback);
    for (Rule rule : rules) {
      for (int i : tagging.matches(rule)) {
        tagging.tags[i] = rule.to();
      }
    }
    if (tagging.tags.length > 0 && tagSet().get(tagging.tags[0]).equals(Item.DITTO)) {
      tagging.tags[0] = fallback;
    }
    return Arrays.stream(tagging.tags).mapToObj(tagSet()::get).map(TagChoices::certain).toList();
  }

  @Override
  public List<String> seenWith(String word) {
    return Arrays.stream(dictionary.getOrDefault(Spelling.plain(word), new int[0]))
        .mapToObj(tagSet()::get)
        .toList();
  }

  @Override
  public void write(ModelOutput out) {
    writeStart(METHOD, out);
    out.writeStrings(List.copyOf(dictionary.keySet()));
    dictionary.values().forEach(out::writeInts);
    out.writeInt(fallback);
    out.writeLongs(rules.stream().mapToLong(Rule::key).toArray());
    for (Rule rule : rules) {
      out.writeInt(rule.template());
      out.writeInt(rule.from());
      out.writeInt(rule.to());
    }
  }

  /** Reads what {@link #write} wrote after the method's name. */
  public static TblTagger read(ModelInput in) {
    TagInventory inventory = TagInventory.read(in);
    int size = inventory.tags().size();
    SortedMap<String, int[]> dictionary = new TreeMap<>();
    for (String word : in.readStrings()) {
      int[] tags = in.readInts();
      in.require(
          tags.length > 0 && Arrays.stream(tags).allMatch(tag -> tag >= 0 && tag < size), "tag");
      dictionary.put(word, tags);
    }
    int fallback = below(size, in);
    List<Rule> rules = new ArrayList<>();
    for (long key : in.readLongs()) {
      rules.add(
          new Rule(below(CurrentTagging.TEMPLATES, in), key, below(size, in), below(size, in)));
    }
    return new TblTagger(inventory, dictionary, fallback, rules);
  }

  private static int below(int limit, ModelInput in) {
    int number = in.readInt();
    in.require(number >= 0 && number < limit, "rule");
    return number;
  }
}
