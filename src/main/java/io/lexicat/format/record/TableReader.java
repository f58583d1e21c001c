package io.lexicat.format.record;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.record.Lines.Line;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a document from each row of a table. A bad row costs only itself. */
final class TableReader implements RecordReader {
  private final String name;
  private final TextFields fields;
  private final TableLayout layout;
  private final CSVFormat format;
  private final Lines lines;
  private int number;

  TableReader(TextStream stream, TextFields fields) {
    this.name = stream.name();
    this.fields = fields;
    String start = stream.next().orElse("");
    layout = TableLayout.of(start, fields);
    if (!start.isBlank() && layout.column(fields.text()) < 0) {
      throw fields.noText(name, layout.header());
    } else if (!start.isBlank() && fields.idStated() && layout.column(fields.id()) < 0) {
      throw fields.noId(name, layout.header());
    }
    format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(layout.separator())
            .setIgnoreSurroundingSpaces(true)
            .get();
    lines = new Lines(stream, start);
  }

  @Override
  public Optional<TextRecord> next() {
    for (Optional<Line> read = lines.next(); read.isPresent(); read = lines.next()) {
      Line line = read.get();
      if (line.text().length() > Limits.RECORD_CHARACTERS) {
        return faulty(
            line,
            TextStream.tooLong(name + ":" + line.number(), "this row", Limits.RECORD_CHARACTERS));
      } else if (line.number() > layout.line()) {
        Optional<List<String>> cells =
            cells(line.text()).or(() -> cellsOfSeveralLines(line)).or(() -> unquotedCells(line));
        if (cells.isEmpty()) {
          return faulty(
              line,
              "a quote in this row is not closed, or text follows it",
              "put quotes round the whole cell, and double those inside it");
        } else if (!cells.get().stream().allMatch(String::isBlank) && !repeatsHeader(cells.get())) {
          return record(cells.get(), line);
        }
      }
    }
    return Optional.empty();
  }

  /** The cells of one row, if it is well formed. */
  private Optional<List<String>> cells(String row) {
    try (CSVParser parser = CSVParser.parse(row, format)) {
      List<CSVRecord> rows = parser.getRecords();
      return rows.size() > 1
          ? Optional.empty()
          : Optional.of(rows.isEmpty() ? List.of() : rows.get(0).toList());
    } catch (IOException | UncheckedIOException malformed) {
      return Optional.empty();
    }
  }

  /**
   * Goes on to the line that closes a quote. Many programs write tabs with no quoting, so there a
   * quote never joins two lines that are whole rows.
   */
  private Optional<List<String>> cellsOfSeveralLines(Line first) {
    List<Line> taken = new ArrayList<>();
    var row = new StringBuilder(first.text());
    boolean open = cells(first.text() + '"').isPresent();
    while (open && row.length() <= Limits.RECORD_CHARACTERS) {
      Optional<Line> line = lines.next();
      line.ifPresent(taken::add);
      if (line.isEmpty() || (isRowOfTabs(first) && isRowOfTabs(line.get()))) {
        break;
      }
      row.append(line.get().before()).append(line.get().text());
      open = line.get().text().chars().filter(c -> c == '"').count() % 2 == 0;
    }
    Optional<List<String>> cells =
        open || taken.isEmpty() ? Optional.empty() : cells(row.toString());
    if (cells.isEmpty()) {
      lines.putBack(taken);
    }
    return cells;
  }

  private boolean isRowOfTabs(Line line) {
    return layout.separator() == '\t'
        && line.text().chars().filter(c -> c == '\t').count() >= layout.header().size() - 1;
  }

  private Optional<List<String>> unquotedCells(Line line) {
    return layout.separator() == '\t' || layout.separator() == TableLayout.NO_SEPARATOR
        ? Optional.of(TableLayout.cells(line.text(), layout.separator()))
        : Optional.empty();
  }

  /** Files that were joined have it again. */
  private boolean repeatsHeader(List<String> cells) {
    return cells.size() > 1 && cells.equals(layout.header());
  }

  private Optional<TextRecord> record(List<String> cells, Line line) {
    int text = layout.column(fields.text());
    int width = layout.header().size();
    if (cells.size() <= text || !cells.stream().skip(width).allMatch(String::isBlank)) {
      return faulty(
          line,
          "this row has " + cells.size() + " cells and the header has " + width,
          "put quotes round a cell that holds the separator or a line end");
    }
    Optional<String> id =
        Optional.of(layout.column(fields.id()))
            .filter(column -> column >= 0 && column < cells.size())
            .map(cells::get)
            .filter(cell -> !cell.isBlank());
    return Optional.of(
        new TextRecord(
            ++number, line.end(), layout.header(), id, cells.get(text), Optional.empty()));
  }

  private Optional<TextRecord> faulty(Line line, String problem, String remedy) {
    return faulty(line, LexicatException.at(name, line.number(), problem, remedy));
  }

  private Optional<TextRecord> faulty(Line line, LexicatException fault) {
    return Optional.of(TextRecord.faulty(++number, line.end(), fault));
  }
}
