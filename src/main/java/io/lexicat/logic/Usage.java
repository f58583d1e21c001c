package io.lexicat.logic;

import io.lexicat.text.English;
import io.lexicat.text.WordTable;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a writer of English knows of words, and a form does not say. The resource explains each
 * list.
 */
public final class Usage {
  private static final WordTable TABLE = English.table("generation");

  static final Set<String> TAKES_GERUND = TABLE.words("takes gerund");
  static final Set<String> TAKES_INFINITIVE = TABLE.words("takes infinitive");
  static final Set<String> PREPOSITIONS = TABLE.words("prepositions");
  static final Set<String> STRANDED = TABLE.words("stranded");
  static final Set<String> PARTICLES = TABLE.words("particles");
  static final Set<String> PREPOSITIONAL_VERBS = TABLE.words("prepositional verbs");
  static final Set<String> NO_PASSIVE = TABLE.words("no passive");
  static final Set<String> NO_ACTIVE_OF_INFINITIVE = TABLE.words("no active of infinitive");
  static final Set<String> STATES = TABLE.words("states");
  static final Set<String> PAST_TIMES = TABLE.words("past times");
  static final Set<String> FUTURE_TIMES = TABLE.words("future times");
  static final Set<String> MEASURING = TABLE.words("measuring");
  static final Set<String> NO_PASSIVE_OF_INFINITIVE = TABLE.words("no passive of infinitive");
  static final Map<String, String> POLARITY_PAIRS = pairs("polarity pairs");
  static final Map<String, String> NEGATIVE_PAIRS = pairs("negative pairs");
  static final Set<String> NEGATIVE_ADVERBS = TABLE.words("negative adverbs");
  static final Set<String> OUTSIDE_NEGATION = TABLE.words("outside negation");
  static final Set<String> MASS_NOUNS = TABLE.words("mass nouns");
  static final Set<String> NO_NUMBER = TABLE.words("no number");
  static final Set<String> PLURAL_NOUNS = TABLE.words("plural nouns");
  static final Set<String> AMOUNTS = TABLE.words("amounts");
  static final Set<String> UNITS = TABLE.words("units");

  private static final Set<String> NUMERALS = TABLE.words("numerals");
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d,.]*");
  private static final List<Set<String>> ADJECTIVE_ORDER =
      TABLE.rows("adjective order").stream().map(row -> TABLE.words(row.get(0))).toList();

  private Usage() {}

  private static Map<String, String> pairs(String section) {
    return TABLE.rows(section).stream()
        .collect(Collectors.toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));
  }

  /** Whether the word is a number other than one. */
  static boolean counts(String word) {
    return NUMERALS.contains(word) || (NUMBER.matcher(word).matches() && !word.equals("1"));
  }

  /** Of two adjectives before a noun, the one with the lower rank comes first. Most have none. */
  public static OptionalInt rank(String adjective) {
    return IntStream.range(0, ADJECTIVE_ORDER.size())
        .filter(i -> ADJECTIVE_ORDER.get(i).contains(adjective))
        .findFirst();
  }
}
