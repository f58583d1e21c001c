package io.lexicat.format.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a table is written, as its start shows.
 *
 * @param line the header's line, from 1. A title may stand above it
 * @param header the names of the columns
 */
public record TableLayout(char separator, int line, List<String> header) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /** Stands for none, in a table of one column, whose texts may hold any of the others. */
  static final char NO_SEPARATOR = '\u001F';

  private static final int TITLE_LINES = 20;

  /** The first line that names the text's column, or else the first of the widest. */
  public static TableLayout of(String start, TextFields fields) {
    List<String> lines = start.lines().limit(TITLE_LINES).toList();
    List<TableLayout> all = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      for (char separator : SEPARATORS) {
        List<String> cells = cells(lines.get(i), separator);
        all.add(new TableLayout(cells.size() == 1 ? NO_SEPARATOR : separator, i + 1, cells));
      }
    }
    Comparator<TableLayout> widest = Comparator.comparingInt(layout -> -layout.header.size());
    return all.stream()
        .filter(layout -> layout.column(fields.text()) >= 0 && !layout.isData(all))
        .min(Comparator.comparingInt(TableLayout::line).thenComparing(widest))
        .or(() -> all.stream().min(widest.thenComparingInt(TableLayout::line)))
        .orElse(new TableLayout(NO_SEPARATOR, 1, List.of()));
  }

  /** Whether the line is a row under another header, and only happens to have "text" in a cell. */
  private boolean isData(List<TableLayout> all) {
    return header.stream().anyMatch(cell -> cell.matches("(?s)[\\d.-]+|.*[.?!]|(\\S+\\s+){3}.*"))
        && all.stream()
            .anyMatch(
                above ->
                    above.line < line
                        && above.separator == separator
                        && above.header.size() == header.size());
  }

  /** A column's place, or -1. */
  public int column(String name) {
    return TextFields.find(name, header);
  }

  static List<String> cells(String line, char separator) {
    return Stream.of(line.split(Pattern.quote(String.valueOf(separator)), -1))
        .map(cell -> unquoted(cell.strip()))
        .toList();
  }

  /** Takes the quotes off a cell, if it is quoted as a whole and in the proper way. */
  private static String unquoted(String cell) {
    String inner = cell.length() < 2 ? "" : cell.substring(1, cell.length() - 1);
    return cell.length() > 1
            && cell.startsWith("\"")
            && cell.endsWith("\"")
            && !inner.replace("\"\"", "").contains("\"")
        ? inner.replace("\"\"", "\"")
        : cell;
  }
}
