package io.lexicat.format.record;

import io.lexicat.base.LexicatException;
import java.util.List;
import java.util.Optional;

/**
 * One document of a file that holds many.
 *
 * @param number its line in JSON Lines, and otherwise its place among the documents, from 1
 * @param end the offset after it in the file's text
 * @param fields the names of all its fields
 * @param fault why it has no text, if it is malformed
 */
public record TextRecord(
    int number,
    long end,
    List<String> fields,
    Optional<String> id,
    String text,
    Optional<LexicatException> fault) {
  static TextRecord faulty(int number, long end, LexicatException fault) {
    return new TextRecord(number, end, List.of(), Optional.empty(), "", Optional.of(fault));
  }
}
