package io.lexicat.format.corpus;

import io.lexicat.hpsg.LexicalEntry;
import io.lexicat.hpsg.Lexicon;
import io.lexicat.tag.TaggedSentence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The sentences of {@code [incr tsdb()]} profiles, with the lexical types of their preferred
 * derivations. A sentence is left out if the lexicon lacks one of its entries.
 */
public final class Profiles {
  private static final int LISTED = 10;

  private final Lexicon lexicon;
  private final List<TaggedSentence> sentences = new ArrayList<>();
  private final Map<String, Integer> missing = new TreeMap<>();
  private int derivations;
  private int passedOver;

  public Profiles(List<Path> folders, Lexicon lexicon) {
    this.lexicon = lexicon;
    folders.forEach(folder -> read(new ProfileTables(folder)));
  }

  /** The folders of the profiles that some files belong to. */
  public static List<Path> among(List<Path> files) {
    return files.stream()
        .filter(file -> file.endsWith(ProfileTables.SCHEMA))
        .map(file -> file.resolveSibling(""))
        .toList();
  }

  public List<TaggedSentence> sentences() {
    return List.copyOf(sentences);
  }

  /** The number of preferred derivations, whether or not their entries were found. */
  public int derivations() {
    return derivations;
  }

  /** What was left out and why, a line for each cause. */
  public List<String> report() {
    List<String> lines = new ArrayList<>();
    if (passedOver > 0) {
      lines.add(passedOver + " items have no preferred derivation, and are left out");
    }
    if (!missing.isEmpty()) {
      String commonest =
          missing.entrySet().stream()
              .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
              .limit(LISTED)
              .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
              .collect(Collectors.joining(", "));
      lines.add(
          String.format(
              Locale.ROOT,
              "%d tokens have %d entries that are not in the lexicon, so %d of %d sentences are left out: %s%s",
              missing.values().stream().mapToInt(Integer::intValue).sum(),
              missing.size(),
              derivations - sentences.size(),
              derivations,
              commonest,
              missing.size() > LISTED ? ", ..." : ""));
    }
    return lines;
  }

  private void read(ProfileTables tables) {
    List<ProfileTables.Row> results = tables.rows("result", "parse-id", "result-id", "derivation");
    Map<String, ProfileTables.Row> verdicts =
        latest(tables.rows("tree", "parse-id", "t-version", "t-active"));
    Map<String, ProfileTables.Row> preferences =
        latest(tables.rows("preference", "parse-id", "t-version", "result-id"));
    boolean treebanked = !verdicts.isEmpty() || !preferences.isEmpty();
    Set<String> parses = new HashSet<>();
    Set<String> taken = new HashSet<>();
    for (ProfileTables.Row result : results) {
      String parse = result.fields().get(0);
      parses.add(parse);
      ProfileTables.Row preference = preferences.get(parse);
      ProfileTables.Row verdict = verdicts.get(parse);
      boolean preferred =
          preference != null
              && preference.number(2) == result.number(1)
              && (verdict == null || verdict.number(1) <= preference.number(1));
      // Without a treebanker's choice, the parser's first result is its best.
      if ((preferred || !treebanked) && taken.add(parse)) {
        add(DerivationLeaves.of(result.fields().get(2), result::error));
      }
    }
    passedOver += parses.size() - taken.size();
  }

  /** For each parse, the first row of its last version. */
  private static Map<String, ProfileTables.Row> latest(List<ProfileTables.Row> rows) {
    return rows.stream()
        .collect(
            Collectors.toMap(
                row -> row.fields().get(0),
                row -> row,
                (a, b) -> b.number(1) > a.number(1) ? b : a));
  }

  private void add(List<DerivationLeaves.Leaf> leaves) {
    derivations++;
    var sentence = new EntryList();
    boolean whole = true;
    for (DerivationLeaves.Leaf leaf : leaves) {
      Optional<String> type = typeOf(leaf.entry());
      if (type.isPresent()) {
        sentence.add(leaf.form(), type.get());
      } else {
        missing.merge(leaf.entry(), 1, Integer::sum);
        whole = false;
      }
    }
    if (whole) {
      sentence.endInto(sentences);
    }
  }

  /** An extended derivation marks heads with ^, and writes {@code entry@type}. */
  private Optional<String> typeOf(String entry) {
    int at = entry.lastIndexOf('@');
    return at > 0 && at < entry.length() - 1
        ? Optional.of(entry.substring(at + 1))
        : lexicon.entry(entry.startsWith("^") ? entry.substring(1) : entry).map(LexicalEntry::type);
  }
}
