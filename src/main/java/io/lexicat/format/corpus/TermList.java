package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import java.util.List;

/** Reads a file with a term on each line. */
public final class TermList {
  private TermList() {}

  /**
   * Further columns after a tab are passed over, and so are a spreadsheet's quotes and empty cells.
   */
  public static List<String> read(TextInput input) {
    List<String> terms =
        input.lines().stream()
            .flatMap(line -> Fields.tabbed(line.text()).stream().limit(1))
            .map(cell -> cell.replaceFirst("[,;\\s]+$", "").strip())
            .map(
                cell ->
                    cell.matches("\".*\"")
                        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                        : cell)
            .filter(term -> !term.isBlank())
            .toList();
    if (terms.isEmpty()) {
      throw new LexicatException(input.name() + ": there is no term in it; write one on each line");
    }
    return terms;
  }
}
