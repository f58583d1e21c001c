package io.lexicat.format.record;

import io.lexicat.base.LexicatException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One document of a file that holds many.
 *
 * @param number its line in JSON Lines, and otherwise its place among the documents, from 1
 * @param end how far into the file's text it is
 * @param fields the names of all its fields
 * @param fault why it has no text, if it is malformed
 */
public record TextRecord(
    int number,
    long end,
    List<String> fields,
    Optional<String> id,
    String text,
    Map<String, String> kept,
    Optional<LexicatException> fault) {
  static TextRecord faulty(int number, long end, LexicatException fault) {
    return new TextRecord(
        number, end, List.of(), Optional.empty(), "", Map.of(), Optional.of(fault));
  }
}
