package io.lexicat.text;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the segmenter knows about particular words. The resource describes each list. */
final class SegmenterWords {
  private final Set<String> leading;
  private final Set<String> numbering;
  private final Set<String> other;
  private final Set<String> starters;
  private final Set<String> continuing;
  private final Set<String> reporting;
  private final Set<String> units;
  private final Map<String, Integer> fused;

  SegmenterWords(WordTable table) {
    leading = table.words("leading");
    numbering = table.words("numbering");
    other = table.words("other");
    starters = table.words("starters");
    continuing = table.words("continuing");
    reporting = table.words("reporting");
    units = table.words("units");
    fused =
        table.rows("fused").stream()
            .collect(Collectors.toMap(row -> String.join("", row), row -> row.get(0).length()));
  }

  boolean isLeadingAbbreviation(String stem) {
    // In capitals these are mostly acronyms or numerals (MS, IE, V), not titles.
    boolean acronym = stem.length() <= 2 && isUpper(stem) && !stem.equals("MR");
    return !acronym && has(leading, stem);
  }

  boolean isNumberingAbbreviation(String stem) {
    return numbering.contains(lower(stem));
  }

  boolean isAbbreviation(String stem) {
    return isLeadingAbbreviation(stem)
        || (has(other, stem) && !(stem.length() <= 2 && isUpper(stem)));
  }

  /** Whether the word, in any case, is one that often opens a sentence and is never a name. */
  boolean isStarter(String word) {
    return starters.contains(lower(word));
  }

  boolean isCapitalizedStarter(String word) {
    return isStarter(word) && Character.isUpperCase(word.charAt(0));
  }

  boolean isContinuing(String word) {
    return !word.equals("A") && continuing.contains(lower(word));
  }

  boolean isReporting(String word) {
    return reporting.contains(word);
  }

  boolean isUnit(String word) {
    return units.contains(word);
  }

  /** The length of a fused word's first token, or 0 for any other word. */
  int fusedAt(String word) {
    return word.length() <= 3 && isUpper(word) ? 0 : fused.getOrDefault(lower(word), 0);
  }

  private static boolean has(Set<String> list, String stem) {
    return list.contains(stem) || list.contains(lower(stem));
  }

  private static boolean isUpper(String word) {
    return word.chars().allMatch(Character::isUpperCase);
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
