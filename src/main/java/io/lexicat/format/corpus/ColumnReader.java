package io.lexicat.format.corpus;

import io.lexicat.ccg.CategorySpelling;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import io.lexicat.hpsg.Item;
import io.lexicat.tag.TaggedSentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads gold tags from a file with a row for each word, and a blank line after each sentence. A
 * word with spaces in it is a multiword entry.
 */
final class ColumnReader {
  private static final int SAMPLE = 40;
  private static final int MEANING_BANK_WIDTH = 7;
  private static final int CONLLU_WIDTH = 10;

  /** Where this share of the rows has one width, a shorter row has lost a column. */
  private static final double REGULAR = 0.9;

  private static final Pattern HEADER =
      Pattern.compile("(?i)(word|token|form)s?\t(tag|type|label|supertag|category)s?(\t.*)?");

  private final TextInput input;
  private final boolean tabbed;

  private record Row(TextInput.Line line, List<String> fields) {}

  private ColumnReader(TextInput input) {
    this.input = input;
    this.tabbed = input.lines().stream().anyMatch(line -> Fields.tabbed(line.text()).size() > 1);
  }

  /** Whether the input has columns, and not bracketed trees. */
  static boolean recognizes(TextInput input) {
    String start = input.text().substring(0, Math.min(input.text().length(), SAMPLE * 200));
    List<String> lines =
        start
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(SAMPLE)
            .toList();
    long rows = lines.stream().filter(line -> line.matches("(?s)[^\\s(][^\t]*\t+\\S.*")).count();
    if (lines.stream()
        .anyMatch(line -> line.matches("(?s)\\s*\\( *\\(? *[^\\s()]+ +\\S.*|ID=.*"))) {
      return rows * 2 > lines.size();
    }
    return rows > 0
        || lines.stream().filter(line -> line.strip().matches("\\S+( +\\S+){1,3}")).count() * 2
            > lines.size();
  }

  static List<TaggedSentence> read(TextInput input, Optional<Columns> chosen) {
    return new ColumnReader(input).sentences(chosen);
  }

  private List<TaggedSentence> sentences(Optional<Columns> chosen) {
    List<Row> rows =
        input.lines().stream().map(line -> new Row(line, fields(line.text()))).toList();
    List<Row> filled =
        rows.stream()
            .filter(row -> !row.fields.isEmpty() && !row.line.text().startsWith("#"))
            .toList();
    Map<Integer, Long> widths =
        filled.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.fields.size(), TreeMap::new, Collectors.counting()));
    int usual =
        widths.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0);
    Columns known = layout(filled, usual);
    Columns columns = chosen.orElse(known);
    boolean regular =
        !known.equals(Columns.PLAIN) || widths.getOrDefault(usual, 0L) >= REGULAR * filled.size();
    int width = Math.max(Math.max(columns.word(), columns.tag()), regular ? usual : 0);

    if (chosen.isEmpty() && known.equals(Columns.PLAIN) && areSwapped(filled)) {
      throw input.error(
          filled.get(0).line,
          "the first column holds tags and the second words",
          "swap them, or give --columns 2,1");
    }
    List<TaggedSentence> sentences = new ArrayList<>();
    var sentence = new EntryList();
    for (Row row : rows) {
      if (row.fields.isEmpty()) {
        sentence.endInto(sentences);
      } else if (!isAside(row, known, width)) {
        require(row, columns, width, sentence.isEmpty());
        sentence.add(row.fields.get(columns.word() - 1), row.fields.get(columns.tag() - 1));
      }
    }
    sentence.endInto(sentences);
    return sentences;
  }

  private static boolean areSwapped(List<Row> rows) {
    Predicate<String> isTag =
        field -> CategorySpelling.isCategory(field) || field.matches(".+(_le|-lex)");
    List<List<String>> sample =
        rows.stream().map(Row::fields).filter(fields -> fields.size() > 1).limit(SAMPLE).toList();
    return sample.stream()
                .filter(fields -> isTag.test(fields.get(0)) && !isTag.test(fields.get(1)))
                .count()
            * 2
        > sample.size();
  }

  private List<String> fields(String line) {
    return tabbed
        ? Fields.unquoted(Fields.tabbed(line))
        : Fields.spaced(line).stream().map(span -> span.of(line)).toList();
  }

  private static Columns layout(List<Row> rows, int width) {
    List<List<String>> sample =
        rows.stream()
            .map(Row::fields)
            .filter(fields -> fields.size() == width)
            .limit(SAMPLE)
            .toList();
    if (width == MEANING_BANK_WIDTH
        && sample.stream().allMatch(fields -> fields.get(width - 1).startsWith("["))) {
      return Columns.MEANING_BANK;
    }
    return width == CONLLU_WIDTH
            && sample.stream().allMatch(fields -> fields.get(0).matches("[\\d.-]+"))
        ? Columns.CONLLU
        : Columns.PLAIN;
  }

  /** Whether a row is a heading, a comment, or one of CoNLL-U's that is no word. */
  private boolean isAside(Row row, Columns layout, int width) {
    String text = row.line.text();
    if (text.startsWith("#")) {
      return tabbed
          ? (row.fields.size() == 1 && !row.fields.get(0).equals("#"))
              || (!layout.equals(Columns.PLAIN) && text.startsWith("# "))
          : row.fields.size() != width;
    }
    return (row.line.number() == 1 && HEADER.matcher(String.join("\t", row.fields)).matches())
        || (layout.equals(Columns.CONLLU) && row.fields.get(0).matches("\\d+[.-]\\d+"));
  }

  private void require(Row row, Columns columns, int width, boolean first) {
    if (row.fields.size() < width) {
      throw input.error(
          row.line,
          Fields.quote(row.fields.get(0))
              + " has "
              + row.fields.size()
              + " of "
              + width
              + " columns",
          "add what is missing, with a " + (tabbed ? "tab" : "space") + " between columns");
    }
    for (int column : List.of(columns.word(), columns.tag())) {
      if (row.fields.get(column - 1).isEmpty()) {
        throw input.error(
            row.line,
            "column " + column + " is empty",
            "write the word and its tag with one tab between them");
      }
    }
    if (first && row.fields.get(columns.tag() - 1).equals(Item.DITTO)) {
      throw input.error(
          row.line, "a sentence starts with ditto", "give its first word a tag of its own");
    }
  }
}
