package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables of an {@code [incr tsdb()]} profile, as its {@code relations} file lays them out. */
final class ProfileTables {
  static final String SCHEMA = "relations";

  private final Path folder;
  private final Map<String, List<String>> columns = new HashMap<>();

  /** Some fields of a row, in the order in which they were asked for. */
  record Row(String file, int line, List<String> fields) {
    int number(int field) {
      try {
        return Integer.parseInt(fields.get(field));
      } catch (NumberFormatException e) {
        throw error(Fields.quote(fields.get(field)) + " is no number");
      }
    }

    LexicatException error(String problem) {
      return LexicatException.at(file, line, problem, "export the profile again");
    }
  }

  ProfileTables(Path folder) {
    this.folder = folder;
    List<String> table = new ArrayList<>();
    for (TextInput.Line line : TextInput.read(folder.resolve(SCHEMA)).lines()) {
      List<Span> words = Fields.spaced(line.text());
      String first = words.isEmpty() ? "#" : words.get(0).of(line.text());
      if (first.endsWith(":") && !first.startsWith("#")) {
        table = new ArrayList<>();
        columns.put(first.substring(0, first.length() - 1), table);
      } else if (!first.startsWith("#")) {
        table.add(first);
      }
    }
  }

  /**
   * The named fields of each row. A table without a file has none, and of two files the newer
   * counts, as in PyDelphin.
   */
  List<Row> rows(String table, String... wanted) {
    Optional<Path> file =
        Stream.of(table, table + ".gz")
            .map(folder::resolve)
            .filter(path -> path.toFile().length() > 0)
            .max(Comparator.comparing(ProfileTables::changed));
    if (file.isEmpty()) {
      return List.of();
    }
    List<String> names = columns.getOrDefault(table, List.of());
    for (String name : wanted) {
      if (!names.contains(name)) {
        throw new LexicatException(
            folder.resolve(SCHEMA)
                + ": the table "
                + table
                + " has no "
                + name
                + "; export the profile again");
      }
    }
    TextInput input = GrammarFiles.read(file.get());
    List<Row> rows = new ArrayList<>();
    for (TextInput.Line line : input.lines()) {
      if (!Fields.spaced(line.text()).isEmpty()) {
        String[] fields = line.text().split("@", -1);
        if (fields.length != names.size()) {
          throw input.error(
              line,
              "the row has " + fields.length + " of " + names.size() + " fields",
              "keep the profile with its own relations file");
        }
        rows.add(
            new Row(
                input.name(),
                line.number(),
                Stream.of(wanted)
                    .map(name -> unescaped(fields[names.indexOf(name)].strip()))
                    .toList()));
      }
    }
    return rows;
  }

  private static FileTime changed(Path file) {
    try {
      return Files.getLastModifiedTime(file);
    } catch (IOException e) {
      throw TextStream.unreadable(file.toString(), e);
    }
  }

  private static String unescaped(String field) {
    var plain = new StringBuilder();
    int at = 0;
    while (at < field.length()) {
      char c = field.charAt(at++);
      int escape = c == '\\' && at < field.length() ? "\\sn".indexOf(field.charAt(at)) : -1;
      plain.append(escape < 0 ? c : "\\@\n".charAt(escape));
      at += escape < 0 ? 0 : 1;
    }
    return plain.toString();
  }
}
