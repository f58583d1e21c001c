package io.lexicat.format.record;

import java.io.StringReader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * How a table is written, as its start shows.
 *
 * @param row the header's row, from 0. A title may stand above it
 * @param header the names of the columns
 * @param malformed how many rows of the start do not fit the header
 */
public record TableLayout(CSVFormat format, int row, List<String> header, long malformed) {
  private static final int TITLE_ROWS = 20;

  /** In a table of one column, the texts may hold any of the other separators. */
  private static final char NONE = '\u001F';

  /**
   * Of those that fit equally well, the first is taken. Many programs quote nothing between tabs.
   */
  private static final List<CSVFormat> DIALECTS =
      List.of(
          dialect(NONE, '"'),
          dialect(NONE, null),
          dialect(',', '"'),
          dialect(';', '"'),
          dialect('\t', null),
          dialect('\t', '"'),
          dialect('|', '"'));

  private static CSVFormat dialect(char separator, @Nullable Character quote) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setQuote(quote)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** The header is the first row that names the text's column, or else the first of the widest. */
  public static TableLayout of(String start, TextFields fields) {
    return DIALECTS.stream()
        .map(format -> of(start, fields, format))
        .min(
            Comparator.comparingInt(
                    (TableLayout one) -> one.column(fields.text()) < 0 ? TITLE_ROWS : one.row)
                .thenComparingInt(one -> -one.header.size())
                .thenComparingLong(TableLayout::malformed))
        .orElseThrow();
  }

  private static TableLayout of(String start, TextFields fields, CSVFormat format) {
    var parser = new Rows(new StringReader(start), format);
    List<List<String>> rows =
        Stream.generate(parser::next)
            .takeWhile(Optional::isPresent)
            .map(row -> row.orElseThrow().cells())
            .toList();
    List<Integer> top = IntStream.range(0, Math.min(TITLE_ROWS, rows.size())).boxed().toList();
    int row =
        top.stream()
            .filter(i -> TextFields.find(fields.text(), rows.get(i)) >= 0 && !isData(rows, i))
            .findFirst()
            .or(() -> top.stream().min(Comparator.comparingInt(i -> -rows.get(i).size())))
            .orElse(0);
    List<String> header = rows.isEmpty() ? List.of() : rows.get(row);
    Predicate<List<String>> fits =
        cells -> cells.size() == header.size() || cells.equals(List.of(""));
    return new TableLayout(
        format, row, header, rows.stream().skip(row).filter(fits.negate()).count());
  }

  /** Whether a row stands under another header, and only happens to have "text" in a cell. */
  private static boolean isData(List<List<String>> rows, int row) {
    return rows.get(row).stream()
            .anyMatch(cell -> cell.matches("(?s)[\\d.-]+|.*[.?!]|(\\S+\\s+){3}.*"))
        && rows.subList(0, row).stream().anyMatch(above -> above.size() == rows.get(row).size());
  }

  /** A column's place, or -1. */
  public int column(String name) {
    return TextFields.find(name, header);
  }
}
