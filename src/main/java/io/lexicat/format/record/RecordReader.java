package io.lexicat.format.record;

import io.lexicat.base.Limits;
import io.lexicat.format.io.TextStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a file's documents one by one. */
@FunctionalInterface
public interface RecordReader {
  /** So many documents are searched for a field that the user named, since some may lack it. */
  int SEARCHED = 100;

  /**
   * The next document, or nothing at the end.
   *
   * @throws LexicatException if the rest of the file cannot be read
   */
  Optional<TextRecord> next();

  /** Reads an object from each line. A bad line costs only itself. */
  static RecordReader ofJsonLines(TextStream stream, TextFields fields) {
    return checked(new JsonLinesReader(stream, fields), stream, fields);
  }

  /** Reads an array of objects or of strings, or objects one after another. */
  static RecordReader ofJson(TextStream stream, TextFields fields) {
    return checked(new JsonReader(stream, fields), stream, fields);
  }

  /** Reads a table with a header, whose cells are separated by commas, semicolons, tabs or bars. */
  static RecordReader ofTable(TextStream stream, TextFields fields) {
    return new TableReader(stream, fields);
  }

  /** Refuses the file if the user named a field that its first documents all lack. */
  private static RecordReader checked(RecordReader reader, TextStream stream, TextFields fields) {
    Deque<TextRecord> ahead = new ArrayDeque<>();
    Set<String> names = new LinkedHashSet<>();
    while (fields.lacking(List.copyOf(names)).isPresent()
        && ahead.size() < SEARCHED
        && stream.given() < Limits.RECORD_CHARACTERS
        && reader.next().map(ahead::add).isPresent()) {
      names.addAll(ahead.getLast().fields());
    }
    if (!names.isEmpty()) {
      fields.requireNamed(stream.name(), List.copyOf(names));
    }
    return () -> ahead.isEmpty() ? reader.next() : Optional.of(ahead.remove());
  }
}
