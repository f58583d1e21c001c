package io.lexicat.meaning;

import io.lexicat.meaning.syntax.WordClass;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What follows for a word's clause where the word is affirmed, and where it is denied (Nairn,
 * Condoravdi and Karttunen 2006).
 */
public record Signature(Truth affirmed, Truth denied) {
  static final Signature SILENT = new Signature(Truth.OPEN, Truth.OPEN);
  private static final Map<Use, Signature> TABLE = read();

  /** What follows for a clause. */
  public enum Truth {
    YES,
    NO,
    OPEN
  }

  /** A kind of clause. The table explains each. */
  enum Clause {
    THAT,
    TO,
    ING,
    BARE
  }

  private record Use(String word, Clause clause) {}

  static Signature of(String word, Clause clause) {
    return TABLE.getOrDefault(new Use(word, clause), SILENT);
  }

  /** Whether the clause holds whatever is said of the word. */
  public boolean presupposes() {
    return affirmed == Truth.YES && denied == Truth.YES;
  }

  private static Map<Use, Signature> read() {
    Map<Use, Signature> table = new HashMap<>();
    for (List<String> row : WordClass.table().rows("signatures")) {
      List<String> names = row.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList();
      var signature = new Signature(Truth.valueOf(names.get(2)), Truth.valueOf(names.get(3)));
      WordClass.table()
          .words(row.get(0))
          .forEach(word -> table.put(new Use(word, Clause.valueOf(names.get(1))), signature));
    }
    return table;
  }
}
