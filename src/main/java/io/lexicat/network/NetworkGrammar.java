package io.lexicat.network;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.SeenRules;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.score.ChartModel;
import io.lexicat.score.Labels;
import io.lexicat.score.SearchDefaults;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** What a network's treebanks say of the grammar, and how its heads are weighed. Immutable. */
public final class NetworkGrammar implements ChartModel {

  private final Spans.Weights spans;
  private final SeenRules rules;
  private final NetworkLabels labels;
  private final Map<Category, Map<String, Integer>> posByCategory = new HashMap<>();
  private final SearchDefaults search;
  private final NetworkScorer.Weights weights;

  /** Takes the categories of the span head, of which the first stands for all others. */
  NetworkGrammar(ModelInput in, List<String> phrases) {
    List<String> changes = in.readStrings();
    spans = Spans.Weights.read(in, changes.size(), phrases.size());
    Map<SeenRules.Instance, Integer> instances = new LinkedHashMap<>();
    Map<Category, Integer> roots = new LinkedHashMap<>();
    readCounts(in, (key, count) -> instances.put(instance(key), count));
    readCounts(in, (key, count) -> roots.put(Category.parse(key.get(0)), count));
    readCounts(
        in,
        (key, count) ->
            posByCategory
                .computeIfAbsent(Category.parse(key.get(0)), category -> new HashMap<>())
                .put(key.get(1), count));
    rules = SeenRules.of(instances.keySet(), roots);
    labels = new NetworkLabels(phrases, changes, instances);
    search = SearchDefaults.read(in);
    weights = NetworkScorer.Weights.read(in);
  }

  private static SeenRules.Instance instance(List<String> spellings) {
    List<Category> all = spellings.stream().map(Category::parse).toList();
    return new SeenRules.Instance(all.get(0), all.get(1), all.size() > 2 ? all.get(2) : null);
  }

  /** Reads keys whose parts are separated by tabs, and then their counts. */
  private static void readCounts(ModelInput in, ObjIntConsumer<List<String>> entry) {
    List<String> keys = in.readStrings();
    int[] counts = in.readInts();
    in.require(keys.size() == counts.length, "number of counts");
    try {
      for (int i = 0; i < counts.length; i++) {
        entry.accept(Stream.of(keys.get(i).split("\t", -1)).toList(), counts[i]);
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      in.require(false, "category");
    }
  }

  @Override
  public SeenRules rules() {
    return rules;
  }

  @Override
  public Labels labels() {
    return labels;
  }

  @Override
  public SearchDefaults search() {
    return search;
  }

  /** How often each POS tag went with a category in training; empty for a new category. */
  public Map<String, Integer> posCounts(Category category) {
    return Collections.unmodifiableMap(posByCategory.getOrDefault(category, Map.of()));
  }

  Spans.Weights spans() {
    return spans;
  }

  NetworkScorer.Weights weights() {
    return weights;
  }
}
