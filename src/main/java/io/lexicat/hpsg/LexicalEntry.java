package io.lexicat.hpsg;

import java.util.List;
import java.util.Optional;

/**
 * One entry of a lexicon.
 *
 * @param stem its words, of which a generic entry may have none
 * @param notation how its file writes the stem, with {@code %s} for the words
 * @param predicate its key relation's name, if it states one
 * @param named whether it gives its relation a constant argument, as a name does
 */
public record LexicalEntry(
    String id,
    String type,
    List<String> stem,
    String notation,
    Optional<String> predicate,
    boolean named) {
  public static final String USUAL_NOTATION = "STEM < %s >";

  public LexicalEntry {
    stem = List.copyOf(stem);
  }
}
