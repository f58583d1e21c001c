package io.lexicat.extract;

import io.lexicat.text.English;
import io.lexicat.text.WordTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The classes of words that the syntax does not show. The resource explains each. */
final class WordClasses {
  static final WordTable TABLE = English.table("statements");

  static final Set<String> DENIALS = TABLE.words("denials");
  static final Set<String> AVOWALS = TABLE.words("avowals");
  static final Set<String> RAISING = TABLE.words("raising");
  static final Set<String> CONSEQUENCES = TABLE.words("consequences");
  static final Set<String> RAISING_OBJECTS = TABLE.words("raising objects");
  static final Set<String> NEGATION_RAISING = TABLE.words("negation raising");
  static final Set<String> SAYING = TABLE.words("saying");
  static final Set<String> PURPOSES = TABLE.words("purposes");
  static final Set<String> OCCURRING = TABLE.words("occurring");
  static final Set<String> FORESTALLING = TABLE.words("forestalling");
  static final Set<String> OPINIONS = TABLE.words("opinions");
  static final Set<String> INTENSIONAL = TABLE.words("intensional");
  static final Set<String> PREVENTING = TABLE.words("preventing");
  static final Set<String> NEGATORS = TABLE.words("negators");
  static final Set<String> LIMITERS = TABLE.words("limiters");
  static final Set<String> HEDGES = TABLE.words("hedges");
  static final Set<String> CONDITIONS = TABLE.words("conditions");
  static final Set<String> TIMES = TABLE.words("times");
  static final Set<String> EXCLUSIONS = TABLE.words("exclusions");
  static final Set<String> AIMS = TABLE.words("aims");
  static final Set<String> COLLECTIVE_SUBJECTS = TABLE.words("collective subjects");
  static final Set<String> COLLECTIVE_OBJECTS = TABLE.words("collective objects");
  static final Set<String> COLLECTIVE_WORDS = TABLE.words("collective words");
  static final Set<String> NAMING = TABLE.words("naming");
  static final Set<String> MEASURES = TABLE.words("measures");

  private static final Set<String> HEDGING_ADJECTIVES = TABLE.words("hedging adjectives");
  private static final Signature SILENT = new Signature(Truth.OPEN, Truth.OPEN);
  private static final Map<String, Signature> OF_FINITE =
      signatures("finite", List.of("yes yes", "yes no", "yes open", "no yes", "no open"));
  private static final Map<String, Signature> OF_INFINITIVES =
      signatures(
          "infinitive", List.of("yes yes", "yes no", "yes open", "no yes", "no open", "open no"));

  /** What follows for a clause. */
  enum Truth {
    YES,
    NO,
    OPEN
  }

  /** What follows for a word's clause where the word is affirmed, and where it is denied. */
  record Signature(Truth affirmed, Truth denied) {
    /** Whether the clause holds whatever is said of the word. */
    boolean presupposes() {
      return affirmed == Truth.YES && denied == Truth.YES;
    }
  }

  private WordClasses() {}

  /** Whether an adjective leaves it open that its noun's event happens. */
  static boolean isHedging(String lemma) {
    return HEDGING_ADJECTIVES.contains(lemma);
  }

  static Signature signature(String lemma, boolean finite) {
    return (finite ? OF_FINITE : OF_INFINITIVES).getOrDefault(lemma, SILENT);
  }

  private static Map<String, Signature> signatures(String clause, List<String> names) {
    Map<String, Signature> signatures = new HashMap<>();
    for (String name : names) {
      int space = name.indexOf(' ');
      var signature =
          new Signature(truth(name.substring(0, space)), truth(name.substring(space + 1)));
      TABLE.words(clause + " " + name).forEach(word -> signatures.put(word, signature));
    }
    return signatures;
  }

  private static Truth truth(String name) {
    return name.equals("yes") ? Truth.YES : name.equals("no") ? Truth.NO : Truth.OPEN;
  }
}
