package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a file with a term on each line. */
public final class TermList {
  private static final Pattern QUOTED =
      Pattern.compile("\"((?:[^\"]++|\"\")*+)\"\\s*+(?:[\t,;]|$)");

  private TermList() {}

  /** Of a table, the first column is read. A comma in any other file is a part of its term. */
  public static List<String> read(TextInput input) {
    List<String> lines =
        input.lines().stream().map(TextInput.Line::text).filter(line -> !line.isBlank()).toList();
    Optional<String> separator =
        Stream.of("\t", ";", ",").filter(one -> separates(one, lines, input.name())).findFirst();
    List<String> terms =
        lines.stream()
            .map(line -> firstCell(line.strip(), separator.orElse("\t")))
            .map(cell -> cell.replaceFirst("[,;\\s]+$", "").strip())
            .filter(term -> !term.isBlank())
            .toList();
    if (terms.isEmpty()) {
      throw new LexicatException(input.name() + ": there is no term in it; write one on each line");
    }
    return terms;
  }

  /** Names of chemicals have commas between digits, so those make no table by themselves. */
  private static boolean separates(String separator, List<String> lines, String name) {
    Pattern between = Pattern.compile("(?<!\\d)" + separator + "|" + separator + "(?!\\d)");
    return lines.stream().allMatch(line -> line.contains(separator))
        && (name.matches("(?is).*\\.csv(\\.gz)?")
            ? lines.stream().anyMatch(between.asPredicate())
            : lines.size() > 1 && lines.stream().allMatch(between.asPredicate()));
  }

  private static String firstCell(String line, String separator) {
    Matcher quoted = QUOTED.matcher(line);
    return quoted.lookingAt()
        ? quoted.group(1).replace("\"\"", "\"")
        : Spelling.uncoloured(line).split(separator, -1)[0];
  }
}
