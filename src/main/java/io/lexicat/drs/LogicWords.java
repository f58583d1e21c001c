package io.lexicat.drs;

import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.text.English;
import io.lexicat.text.WordTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** The lists of {@code logic.txt}, which explains each. */
public final class LogicWords {
  static final WordTable TABLE = English.table("logic");
  static final Set<String> SUBSECTIVE = TABLE.words("subsective");
  static final Set<String> PRIVATIVE = TABLE.words("privative");
  static final Set<String> IDLE = TABLE.words("idle adverbs");
  static final Set<String> LACKING = TABLE.words("lacking");
  public static final Set<String> PORTIONS = TABLE.words("portions");
  public static final Set<String> LOCATIVES = TABLE.words("locatives");

  static final Set<String> SEEKING = TABLE.words("seeking");
  static final Set<String> PHRASAL = TABLE.words("phrasal verbs");
  static final Set<String> PARTIAL = TABLE.words("partial degrees");
  static final Set<String> CULMINATING = TABLE.words("culminating");
  static final Set<String> RARE = TABLE.words("rare");

  private static final Map<String, Long> NUMERALS = new HashMap<>();

  static {
    TABLE.rows("numerals").stream()
        .flatMap(List::stream)
        .forEach(word -> NUMERALS.put(word, NUMERALS.size() + 1L));
    TABLE.rows("round numerals").forEach(row -> NUMERALS.put(row.get(0), Long.valueOf(row.get(1))));
  }

  private LogicWords() {}

  /** Whether an adverb such as <i>allegedly</i> or <i>partly</i> leaves open what it modifies. */
  static boolean cancels(Syntax syntax, int adverb) {
    return syntax.is(adverb, WordClass.HEDGES) || PARTIAL.contains(syntax.lemma(adverb));
  }

  /** The value of a whole number in digits or words, such as <i>1,200</i> or <i>twenty-one</i>. */
  static OptionalLong number(String word) {
    if (word.matches("\\d{1,9}|\\d{1,3}(,\\d{3}){1,2}")) {
      return OptionalLong.of(Long.parseLong(word.replace(",", "")));
    }
    List<String> parts = List.of(word.split("-", 2));
    return NUMERALS.keySet().containsAll(parts)
        ? OptionalLong.of(parts.stream().mapToLong(part -> NUMERALS.getOrDefault(part, 0L)).sum())
        : OptionalLong.empty();
  }
}
