package io.lexicat.text;

import io.lexicat.text.WordUsage.Trait;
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
  private final Set<String> months;
  private final WordUsage usage;
  private final Map<String, Integer> fused;

  /** The user's abbreviations, without their last full stop. */
  private final Set<String> own;

  private final WordTable table;

  SegmenterWords(WordTable table, WordUsage usage, Set<String> own) {
    this.table = table;
    this.own = own;
    this.usage = usage;
    months = table.words("months");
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

  SegmenterWords with(Set<String> abbreviations) {
    return new SegmenterWords(table, usage, abbreviations);
  }

  boolean isUsersAbbreviation(String stem) {
    return has(own, stem);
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
        || isUsersAbbreviation(stem)
        || (has(other, stem) && !(stem.length() <= 2 && isUpper(stem)))
        || (!isUpper(stem) && usage.has(stem, Trait.ABBREVIATION));
  }

  boolean isCommon(String word) {
    return usage.has(word, Trait.COMMON);
  }

  boolean isOrdinary(String word) {
    return usage.has(word, Trait.ORDINARY);
  }

  /** Whether the word, as it is capitalized, was never met without a full stop. */
  boolean isUnknown(String word) {
    return !isOrdinary(word)
        && !(Character.isUpperCase(word.charAt(0)) && usage.has(word, Trait.NAME));
  }

  /** Whether the word has a capital that mostly, or else surely, marks the start of a sentence. */
  boolean opens(String word, boolean surely) {
    return word.length() > 1
        && Character.isUpperCase(word.charAt(0))
        && Character.isLowerCase(word.charAt(1))
        && usage.has(word, surely ? Trait.SURELY_OPENS : Trait.OPENS);
  }

  /** Whether the word is an ordinary one that is hardly ever a name. */
  boolean isNeverName(String word) {
    return isOrdinary(word) && !usage.has(word, Trait.NAME);
  }

  boolean takesLetter(String word) {
    return usage.has(word, Trait.TAKES_LETTER) && !isStarter(word) && !isContinuing(word);
  }

  boolean isMonth(String word) {
    return months.contains(word);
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
