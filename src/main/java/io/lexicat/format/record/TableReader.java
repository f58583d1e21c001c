package io.lexicat.format.record;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.format.io.TextStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a document from each row of a table. A bad row fails alone. */
final class TableReader implements RecordReader {
  private final TextStream stream;
  private final TextFields fields;
  private final TableLayout layout;
  private final Rows rows;
  private int number;

  TableReader(TextStream stream, TextFields fields) {
    this.stream = stream;
    this.fields = fields;
    String start = stream.next().orElse("");
    layout = TableLayout.of(start, fields);
    if (!start.isBlank() && layout.column(fields.text()) < 0) {
      throw fields.noText(stream.name(), layout.header());
    } else if (!start.isBlank()) {
      fields.requireNamed(stream.name(), layout.header());
    }
    rows = new Rows(stream.reader(start), layout.format());
    IntStream.rangeClosed(0, layout.row()).forEach(title -> rows.next());
  }

  @Override
  public Optional<TextRecord> next() {
    stream.allow(Limits.RECORD_CHARACTERS, "a row, or a quote that is not closed,");
    return Stream.generate(rows::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .filter(row -> row.cells().isEmpty() || !row.cells().stream().allMatch(String::isBlank))
        // Files that were joined have the header again.
        .filter(row -> row.cells().size() < 2 || !row.cells().equals(layout.header()))
        .findFirst()
        .map(this::record);
  }

  private TextRecord record(Rows.Row row) {
    List<String> cells = row.cells();
    int width = layout.header().size();
    if (cells.isEmpty()) {
      String lost =
          row.lastLine() > row.firstLine()
              ? ", so the lines up to " + row.lastLine() + " were not read"
              : "";
      return faulty(
          row,
          "a quote in this row is not closed, or text follows it" + lost,
          "put quotes round the whole cell, and double those inside it");
    } else if (cells.size() <= layout.column(fields.text())
        || !cells.stream().skip(width).allMatch(String::isBlank)) {
      return faulty(
          row,
          "this row has " + cells.size() + " cells and the header has " + width,
          "put quotes round a cell that holds the separator or a line end");
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(width, cells.size()); i++) {
      values.putIfAbsent(layout.header().get(i), cells.get(i));
    }
    return fields.record(++number, row.offset(), layout.header(), values);
  }

  private TextRecord faulty(Rows.Row row, String problem, String remedy) {
    return TextRecord.faulty(
        ++number,
        row.offset(),
        LexicatException.at(stream.name(), (int) row.firstLine(), problem, remedy));
  }
}
