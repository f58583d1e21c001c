package io.lexicat.eval;

/**
 * The measures of Blunsom and Baldwin (2006, section 5). An item is a lexeme with a type, and is
 * unknown if training did not have that pair.
 *
 * @param words each word of a multiword entry counts
 * @param unknownWords the words that training did not have, in this spelling
 * @param multiwords the multiword entries, which need the right words and the right type
 * @param particleVerbs the entries that may be discontinuous, which need the right types of the
 *     verb and of its particle
 * @param unknownItems the occurrences of unknown items
 * @param precision the distinct unknown items that the tagger proposed
 * @param recall the distinct unknown items in the gold data
 */
public record TypeScore(
    Share words,
    Share unknownWords,
    Share multiwords,
    Share particleVerbs,
    Share unknownItems,
    Share precision,
    Share recall) {
  private static final String ROW = "%-10s %9s %8s %10s %9s %8s %10s %7s %7s\n";

  public static final String HEADER =
      ROW.formatted(
              "", "accuracy", "unknown", "multiword", "particle", "unknown", "type", "type", "type")
          + ROW.formatted("", "", "words", "entries", "verbs", "items", "precision", "recall", "F");

  public TypeScore plus(TypeScore other) {
    return new TypeScore(
        words.plus(other.words),
        unknownWords.plus(other.unknownWords),
        multiwords.plus(other.multiwords),
        particleVerbs.plus(other.particleVerbs),
        unknownItems.plus(other.unknownItems),
        precision.plus(other.precision),
        recall.plus(other.recall));
  }

  public String row(String name) {
    return ROW.formatted(
        name,
        words,
        unknownWords,
        multiwords,
        particleVerbs,
        unknownItems,
        precision,
        recall,
        precision.plus(recall));
  }

  /** A row that says how many things each figure is of. */
  public String counts() {
    return ROW.formatted(
                "out of",
                words.all(),
                unknownWords.all(),
                multiwords.all(),
                particleVerbs.all(),
                unknownItems.all(),
                precision.all(),
                recall.all(),
                "")
            .stripTrailing()
        + "\n";
  }
}
