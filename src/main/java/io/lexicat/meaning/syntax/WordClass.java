package io.lexicat.meaning.syntax;

import io.lexicat.text.English;
import io.lexicat.text.WordTable;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The classes of words that the syntax does not show. The resource explains each. */
public enum WordClass {
  ACCUSING,
  AGENTIVE_PARTICIPLES,
  AIMS,
  ASSURANCES,
  AVOWALS,
  BARE_EVENTS,
  BELIEVING,
  COLLECTIVE_OBJECTS,
  COLLECTIVE_SUBJECTS,
  COLLECTIVE_WORDS,
  COMPOSING,
  CONCEDING,
  CONDITIONS,
  CONSEQUENCES,
  CONTENTIONS,
  DEFINITE,
  DENIALS,
  DISAVOWALS,
  DOUBTS,
  EXCLUDING,
  EXCLUSIONS,
  FEMININE,
  FICTIONS,
  FUTURE,
  GRANTING,
  GRANTING_NOUNS,
  HEADINGS,
  HEDGES,
  HEDGING_ADJECTIVES,
  INSTRUMENTS,
  INTENSIONAL,
  JOURNEYS,
  LIMITERS,
  MASCULINE,
  MEANS,
  MEASURES,
  METHODS,
  METHOD_ENDINGS,
  MINIMIZERS,
  NAMING,
  NEGATION_RAISING,
  NEGATORS,
  NO_EVENTS,
  OBJECT_CONTROL,
  OBLIQUE_CONTROL,
  OCCURRING,
  OPINIONS,
  OTHER_ADVERBS,
  PARTICLES,
  PLANS,
  POINTERS,
  PREVENTING,
  PROCESSES,
  PROMISING,
  PROPORTIONAL,
  PURPOSES,
  QUOTING,
  RAISING,
  RAISING_OBJECTS,
  REACTING,
  REALIZING,
  RELATIONS,
  REPORTS,
  SAYING,
  SCARCE,
  SETTINGS,
  TIMES,
  TIME_NOUNS,
  TITLES,
  TREATMENTS,
  UNIVERSAL,
  WEATHER,
  WEEKDAYS;

  private static final WordTable TABLE = English.table("meaning");
  private static final Map<WordClass, Set<String>> WORDS = new EnumMap<>(WordClass.class);

  static {
    for (WordClass kind : values()) {
      WORDS.put(kind, TABLE.words(kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    }
  }

  /** For the sections that are more than lists. */
  public static WordTable table() {
    return TABLE;
  }

  private Set<String> words() {
    return Objects.requireNonNull(WORDS.get(this));
  }

  public boolean has(String lemma) {
    return words().contains(lemma);
  }

  /** Whether the word ends in one of these. */
  boolean ends(String word) {
    return words().stream().anyMatch(word::endsWith);
  }
}
