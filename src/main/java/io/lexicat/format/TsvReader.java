package io.lexicat.format;

import java.util.List;
import java.util.Optional;

/** Reads a word and its supertags from each line. A word may hold a space. */
final class TsvReader {
  private TsvReader() {}

  static InputDocument read(TextInput input) {
    DocumentBuilder document = new DocumentBuilder();
    for (TextInput.Line line : input.lines()) {
      List<String> fields = Fields.unquoted(Fields.tabbed(line.text()));
      if (fields.isEmpty()) {
        document.endSentence();
        continue;
      }
      if (fields.contains("")) {
        throw input.error(
            line,
            "column " + (fields.indexOf("") + 1) + " is empty",
            "write the word and its tags with one tab between them");
      }
      if (line.text().indexOf('\t') < 0 && Fields.spaced(line.text()).size() > 1) {
        throw input.error(
            line,
            Fields.quote(fields.get(0)) + " has spaces but no tab",
            "put a tab after the word, or name the file's format with --from");
      }
      document.add(
          fields.get(0), Optional.empty(), Optional.empty(), fields.subList(1, fields.size()));
    }
    return document.build();
  }
}
