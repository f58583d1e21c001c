package io.lexicat.format.io;

import io.lexicat.text.Characters;
import io.lexicat.text.Span;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Cuts a line into fields, with one idea of white space for all readers. */
public final class Fields {
  /** Stands for a value that is not known. */
  public static final String ABSENT = "_";

  private static final int LONGEST_QUOTE = 40;

  /** A sign starts a formula only before more than a number or further marks. */
  private static final Pattern FORMULA =
      Pattern.compile("(?s)'*+(?:=.*|[+@-](?![\\d.,]++$)(?=.*[\\p{L}\\p{N}]).*)");

  private Fields() {}

  /** The stretches between runs of spaces. */
  public static List<Span> spaced(String written) {
    String line = Spelling.withColoursMasked(written);
    List<Span> fields = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      int end = at + 1;
      if (!Characters.isBlank(line.charAt(at))) {
        while (end < line.length() && !Characters.isSpace(line.charAt(end))) {
          end++;
        }
        fields.add(new Span(at, end));
      }
      at = end;
    }
    return fields;
  }

  /** The trimmed fields between tabs, up to the last that is not empty. */
  public static List<String> tabbed(String line) {
    List<String> fields =
        Arrays.stream(Spelling.uncoloured(line).split("\t", -1)).map(Fields::trim).toList();
    int size = fields.size();
    while (size > 0 && fields.get(size - 1).isEmpty()) {
      size--;
    }
    return fields.subList(0, size);
  }

  private static String trim(String field) {
    List<Span> parts = spaced(field);
    return parts.isEmpty()
        ? ""
        : field.substring(parts.get(0).begin(), parts.get(parts.size() - 1).end());
  }

  public static Optional<String> optional(String field) {
    return field.isEmpty() || field.equals(ABSENT) ? Optional.empty() : Optional.of(field);
  }

  /** The field in quotes, cut short enough for a message. */
  public static String quote(String field) {
    return field.codePointCount(0, field.length()) <= LONGEST_QUOTE
        ? "'" + field + "'"
        : "'" + field.substring(0, field.offsetByCodePoints(0, LONGEST_QUOTE)) + "...'";
  }

  /**
   * A word as a field that stays text. A spreadsheet or a CSV reader would take a quote at its
   * start for the field's own, so then it is quoted. What would be a formula gets an apostrophe
   * before it.
   */
  public static String guarded(String word) {
    if (word.startsWith("\"")) {
      return '"' + word.replace("\"", "\"\"") + '"';
    }
    return !word.isEmpty()
            && !Character.isLetterOrDigit(word.charAt(0))
            && FORMULA.matcher(word).matches()
        ? "'" + word
        : word;
  }

  /** Undoes {@link #guarded}, and the quotes that a spreadsheet may put round every field. */
  public static List<String> unquoted(List<String> fields) {
    boolean all = fields.size() > 1 && fields.stream().allMatch(Fields::isQuoted);
    return fields.stream()
        .map(
            field ->
                all || (field.startsWith("\"\"\"") && field.length() > 3 && isQuoted(field))
                    ? field.substring(1, field.length() - 1).replace("\"\"", "\"")
                    : field)
        .map(
            field ->
                field.startsWith("'") && FORMULA.matcher(field).matches()
                    ? field.substring(1)
                    : field)
        .toList();
  }

  private static boolean isQuoted(String field) {
    return field.length() > 2 && field.startsWith("\"") && field.endsWith("\"");
  }
}
