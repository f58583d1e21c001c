package io.lexicat.acquire;

import io.lexicat.hpsg.Item;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gathers the proposals of a text's sentences into entries. Not thread-safe. */
public final class Acquisition {
  private static final int CONTEXT = 8;

  private final Proposer proposer;
  private final Map<Key, Evidence> evidence = new HashMap<>();

  /** How often each form, in lower case, stands in the text. */
  private final Map<String, Integer> forms = new HashMap<>();

  private record Key(List<String> stem, String type) {}

  private static final class Evidence {
    private final Set<String> forms = new HashSet<>();
    private double sum;
    private double best;
    private boolean newWord = true;
    private String surface = "";
    private String example = "";
    private String place = "";
  }

  public Acquisition(Proposer proposer) {
    this.proposer = proposer;
  }

  public void add(List<String> words, List<TagChoices> tags, String place) {
    Set<Integer> counted = new HashSet<>();
    words.forEach(word -> forms.merge(folded(word), 1, Integer::sum));
    for (Proposal proposal : proposer.of(words, tags)) {
      Item item = proposal.item();
      String surface = String.join(" ", item.of(words));
      if (item.isMultiword() && counted.add(item.start())) {
        forms.merge(folded(surface), 1, Integer::sum);
      }
      Evidence found =
          evidence.computeIfAbsent(
              new Key(proposal.stems().get(0), item.type()), key -> new Evidence());
      found.forms.add(folded(surface));
      found.sum += proposal.probability();
      found.newWord &= proposal.newWord();
      if (proposal.probability() > found.best) {
        found.best = proposal.probability();
        found.surface = surface;
        found.example = example(words, item);
        found.place = place;
      }
    }
  }

  /** The entries of at least this confidence, the surest first. */
  public List<NewEntry> entries(double threshold) {
    return evidence.entrySet().stream()
        .map(pair -> entry(pair.getKey(), pair.getValue()))
        .filter(entry -> entry.confidence() >= threshold)
        .sorted(
            Comparator.comparingDouble(NewEntry::confidence)
                .reversed()
                .thenComparing(entry -> String.join(" ", entry.stem()))
                .thenComparing(NewEntry::type))
        .toList();
  }

  /**
   * The confidence is the mean of the type's probability over the word's occurrences and at its
   * likeliest. The best occurrence alone would let one slip in a thousand make an entry.
   */
  private NewEntry entry(Key key, Evidence found) {
    int occurrences = found.forms.stream().mapToInt(form -> forms.getOrDefault(form, 1)).sum();
    double confidence = (Math.min(1, found.sum / occurrences) + found.best) / 2;
    return new NewEntry(
        key.stem(),
        key.type(),
        confidence,
        occurrences,
        found.newWord,
        found.surface,
        found.example,
        found.place);
  }

  private static String folded(String form) {
    return form.toLowerCase(Locale.ROOT);
  }

  private static String example(List<String> words, Item item) {
    int from = Math.max(0, item.start() - CONTEXT);
    int to = Math.min(words.size(), item.end() + CONTEXT);
    List<String> parts = new ArrayList<>(words.subList(from, item.start()));
    parts.add("[" + String.join(" ", item.of(words)) + "]");
    parts.addAll(words.subList(item.end(), to));
    return (from > 0 ? "... " : "") + String.join(" ", parts) + (to < words.size() ? " ..." : "");
  }
}
