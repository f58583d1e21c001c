package io.lexicat.format.record;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a table, from one parser that goes on after a misplaced quote. */
final class Rows {
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final boolean quotes;

  /**
   * A row on some lines.
   *
   * @param cells none, if a quote is misplaced
   */
  record Row(long firstLine, long lastLine, long offset, List<String> cells) {}

  Rows(Reader text, CSVFormat format) {
    try {
      parser = format.parse(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
    quotes = format.isQuoteCharacterSet();
  }

  Optional<Row> next() {
    long line = parser.getCurrentLineNumber() + 1;
    for (boolean malformed = false; ; malformed = true) {
      try {
        // After a fault, this is the rest of the line.
        Optional<CSVRecord> read =
            records.hasNext() ? Optional.of(records.next()) : Optional.empty();
        long last = parser.getCurrentLineNumber();
        return malformed
            ? Optional.of(new Row(line, last, 0, List.of()))
            : read.map(
                row ->
                    new Row(
                        line,
                        last,
                        row.getCharacterPosition(),
                        row.stream().map(this::unquoted).toList()));
      } catch (UncheckedIOException misplacedQuote) {
        // The next round goes on behind it.
      }
    }
  }

  /** Where the table has no quoting, a cell that is properly quoted as a whole still loses it. */
  private String unquoted(String cell) {
    boolean whole = !quotes && cell.matches("\"(?:[^\"]++|\"\")*+\"");
    return whole ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
  }
}
