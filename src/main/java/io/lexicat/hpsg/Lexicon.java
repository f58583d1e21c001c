package io.lexicat.hpsg;

import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A grammar's entries. As in TDL, case does not count. Immutable and thread-safe. */
public final class Lexicon {
  public static final Lexicon EMPTY = new Lexicon(List.of());

  private final List<LexicalEntry> entries;
  private final Map<String, LexicalEntry> byId = new HashMap<>();
  private final Map<String, List<LexicalEntry>> byStem = new HashMap<>();
  private final Map<String, List<LexicalEntry>> byType = new HashMap<>();

  /** Of two entries with one identifier, {@link #entry} finds the later. */
  public Lexicon(List<LexicalEntry> entries) {
    this.entries = List.copyOf(entries);
    for (LexicalEntry entry : entries) {
      byId.put(folded(entry.id()), entry);
      byStem.computeIfAbsent(key(entry.stem()), stem -> new ArrayList<>()).add(entry);
      byType.computeIfAbsent(folded(entry.type()), type -> new ArrayList<>()).add(entry);
    }
  }

  public List<LexicalEntry> entries() {
    return entries;
  }

  public Optional<LexicalEntry> entry(String id) {
    return Optional.ofNullable(byId.get(folded(id)));
  }

  public boolean has(List<String> stem) {
    return byStem.containsKey(key(stem));
  }

  public boolean has(List<String> stem, String type) {
    return byStem.getOrDefault(key(stem), List.of()).stream()
        .anyMatch(entry -> entry.type().equalsIgnoreCase(type));
  }

  public List<LexicalEntry> ofType(String type) {
    return Collections.unmodifiableList(byType.getOrDefault(folded(type), List.of()));
  }

  private static String key(List<String> stem) {
    return folded(stem.stream().map(Spelling::plain).collect(Collectors.joining(" ")));
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
