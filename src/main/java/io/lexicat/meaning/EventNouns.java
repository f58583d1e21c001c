package io.lexicat.meaning;

import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.text.English;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the verb of a noun that names an event. */
final class EventNouns {
  private static final int SHORTEST_VERB = 3;
  private static final Map<String, String> ENDINGS = pairs("event endings");
  private static final Map<String, String> IRREGULAR = pairs("events");

  private EventNouns() {}

  /** Takes a lemma in lower case. */
  static Optional<String> verb(String noun) {
    if (WordClass.NO_EVENTS.has(noun)) {
      return Optional.empty();
    } else if (WordClass.BARE_EVENTS.has(noun)) {
      return Optional.of(noun);
    } else if (IRREGULAR.containsKey(noun)) {
      return Optional.of(IRREGULAR.get(noun).replace('_', ' '));
    } else if (noun.endsWith("ing")) {
      return Optional.of(English.lemmatizer().lemma(noun, "VBG"))
          .filter(verb -> !verb.equals(noun));
    }
    for (int cut = 0; cut < noun.length(); cut++) {
      String ending = ENDINGS.get(noun.substring(cut));
      if (ending != null) {
        return Optional.of(noun.substring(0, cut) + ending.replace("-", ""))
            .filter(verb -> verb.length() >= SHORTEST_VERB);
      }
    }
    return Optional.empty();
  }

  private static Map<String, String> pairs(String section) {
    Map<String, String> pairs = new HashMap<>();
    for (List<String> row : WordClass.table().rows(section)) {
      for (int i = 0; i < row.size(); i += 2) {
        pairs.put(row.get(i), row.get(i + 1));
      }
    }
    return pairs;
  }
}
