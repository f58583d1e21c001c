package io.lexicat.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A resource of word lists: each {@code [section]} has rows of words, and # starts a comment. */
public final class WordTable {
  private final Map<String, List<List<String>>> sections = new HashMap<>();

  WordTable(String resource) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : read(resource).lines().toList()) {
      if (line.startsWith("[")) {
        rows = new ArrayList<>();
        sections.put(line.substring(1, line.length() - 1), rows);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        rows.add(List.of(line.split(" +", -1)));
      }
    }
  }

  private static String read(String resource) {
    try (InputStream in = WordTable.class.getResourceAsStream(resource)) {
      return new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<List<String>> rows(String section) {
    return Objects.requireNonNull(sections.get(section), section);
  }

  public Set<String> words(String section) {
    return rows(section).stream().flatMap(List::stream).collect(Collectors.toUnmodifiableSet());
  }
}
