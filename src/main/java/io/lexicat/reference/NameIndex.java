package io.lexicat.reference;

import io.lexicat.text.English;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Links a name to an earlier form of it: <i>Holt</i> to <i>Anna Holt</i>. */
final class NameIndex {
  private static final int WORDS = 4000;
  private static final int EACH = 4;

  /** For a name, and for its first and its last word, the latest mentions of different chains. */
  private final Map<String, List<Occurrence>> byWord = new Recent<>(WORDS);

  /** Puts a name into its chain, and gives it the fullest form of which it is surely a part. */
  void link(Occurrence mention) {
    String name = mention.name;
    if (name.isEmpty()) {
      return;
    }
    List<String> words = words(name);
    List<Occurrence> fitting =
        byWord.getOrDefault(words.get(words.size() - 1), List.of()).stream()
            .filter(
                earlier ->
                    earlier.chain.gender.fits(mention.referent.agreement().gender())
                        && isSame(mention, earlier))
            .toList();
    if (!fitting.isEmpty()) {
      // Of a family, the surname alone is mostly the one who is talked about.
      Occurrence latest =
          Collections.max(
              fitting,
              Comparator.comparingInt(
                  one ->
                      one.name.equalsIgnoreCase(name) && name.contains(" ")
                          ? Integer.MAX_VALUE
                          : one.chain.size));
      mention.chain = latest.chain;
      mention.name =
          fitting.size() == 1 && latest.name.length() > name.length() ? latest.name : name;
    }
    List<String> full = words(mention.name);
    for (String word : new HashSet<>(List.of(full.get(0), full.get(full.size() - 1)))) {
      Stream<Occurrence> others =
          byWord.getOrDefault(word, List.of()).stream().filter(one -> one.chain != mention.chain);
      byWord.put(word, Stream.concat(Stream.of(mention), others).limit(EACH).toList());
    }
  }

  private static List<String> words(String name) {
    return List.of(name.toLowerCase(Locale.ROOT).split(" ", -1));
  }

  private static boolean isSame(Occurrence mention, Occurrence earlier) {
    List<String> own = words(mention.name);
    List<String> other = words(earlier.name);
    if (own.equals(other)) {
      return true;
    }
    Occurrence longer = own.size() > other.size() ? mention : earlier;
    List<String> whole = own.size() > other.size() ? own : other;
    List<String> part = own.size() > other.size() ? other : own;
    String first = whole.get(0);
    String last = whole.get(whole.size() - 1);
    // Someone who has gone by a surname is not introduced again, so a fuller name is a relative.
    boolean relative =
        longer == mention && earlier.chain.size > 1 && !earlier.referent.agreement().titled();
    if (relative
        || !whole.containsAll(part)
        || part.size() == whole.size()
        || whole.contains("of")
        || whole.contains("and")
        || Stream.of(mention, earlier)
            .anyMatch(one -> one.name.chars().anyMatch(Character::isDigit))) {
      return false;
    } else if (last.matches("(?:inc|corp|co|ltd|plc|llc|gmbh)\\.?|corporation|company")) {
      return part.equals(whole.subList(0, whole.size() - 1));
    }
    // "New York" is not "York", and "Oxford University" is not "Oxford".
    boolean person = longer.chain.person || longer.referent.agreement().titled();
    boolean plain =
        longer.referent.opener().isEmpty()
            && mention.referent.opener().isEmpty()
            && !mention.referent.agreement().plural();
    return part.get(part.size() - 1).equals(last)
        ? plain && (person || !English.isOrdinary(first))
        : plain
            && longer == earlier
            && part.equals(List.of(first))
            && !mention.referent.agreement().titled()
            && (person || !English.isOrdinary(last));
  }
}
