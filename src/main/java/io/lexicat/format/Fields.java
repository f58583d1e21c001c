package io.lexicat.format;

import io.lexicat.text.Characters;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Cuts a line into fields, with one idea of white space for all readers. */
final class Fields {
  /** Stands for a value that is not known. */
  static final String ABSENT = "_";

  private static final int LONGEST_QUOTE = 40;

  private Fields() {}

  /** The stretches between runs of spaces. */
  static List<Span> spaced(String line) {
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
  static List<String> tabbed(String line) {
    List<String> fields = Arrays.stream(line.split("\t", -1)).map(Fields::trim).toList();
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

  static Optional<String> optional(String field) {
    return field.isEmpty() || field.equals(ABSENT) ? Optional.empty() : Optional.of(field);
  }

  /** The field in quotes, cut short enough for a message. */
  static String quote(String field) {
    return field.codePointCount(0, field.length()) <= LONGEST_QUOTE
        ? "'" + field + "'"
        : "'" + field.substring(0, field.offsetByCodePoints(0, LONGEST_QUOTE)) + "...'";
  }

  /** A spreadsheet quotes every field, or else the word that is a quote. Other quotes are text. */
  static List<String> unquoted(List<String> fields) {
    boolean all = fields.size() > 1 && fields.stream().allMatch(Fields::isQuoted);
    return fields.stream()
        .map(
            field ->
                all || field.equals("\"\"\"\"")
                    ? field.substring(1, field.length() - 1).replace("\"\"", "\"")
                    : field)
        .toList();
  }

  private static boolean isQuoted(String field) {
    return field.length() > 2 && field.startsWith("\"") && field.endsWith("\"");
  }
}
