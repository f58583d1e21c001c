package io.lexicat.format.document;

import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the syntactic words of CoNLL-U, and restores the text's spacing from SpaceAfter. */
final class ConlluReader {
  private static final int COLUMNS = 10;
  private static final Pattern NEW_PARAGRAPH = Pattern.compile("#\\s*new(?:par|doc)\\b");
  private static final Pattern ID = Pattern.compile("(\\d{1,6})(?:([-.])(\\d{1,6}))?");

  /** A word, or a multiword token that covers {@code parts} words. */
  private record Row(int parts, String form, String lemma, String xpos, boolean spaceAfter) {}

  private final TextInput input;
  private final DocumentBuilder document = new DocumentBuilder();
  private final List<Row> rows = new ArrayList<>();
  private int words;

  private ConlluReader(TextInput input) {
    this.input = input;
  }

  static InputDocument read(TextInput input) {
    ConlluReader reader = new ConlluReader(input);
    for (TextInput.Line line : input.lines()) {
      List<String> fields = Fields.tabbed(line.text());
      if (fields.isEmpty()) {
        reader.endSentence();
      } else if (fields.get(0).startsWith("#")) {
        if (NEW_PARAGRAPH.matcher(fields.get(0)).lookingAt()) {
          reader.document.endParagraph();
        }
        reader.document.keep(line.text().strip());
      } else {
        reader.addRow(line, fields);
        reader.document.keep(
            fields.stream()
                .map(field -> field.isEmpty() ? Fields.ABSENT : field)
                .collect(Collectors.joining("\t")));
      }
    }
    reader.endSentence();
    return reader.document.build();
  }

  private void addRow(TextInput.Line line, List<String> fields) {
    if (fields.size() != COLUMNS) {
      throw input.error(
          line,
          "CoNLL-U has 10 columns and this line has " + fields.size(),
          "separate the columns with tabs, and write _ in an empty one");
    }
    Matcher id = ID.matcher(fields.get(0));
    if (!id.matches()) {
      throw input.error(
          line,
          Fields.quote(fields.get(0)) + " is not a word's ID",
          "write a number, a range such as 1-2, or # before a comment");
    }
    if (".".equals(id.group(2))) {
      return; // an empty node, which is not in the text
    }
    int first = Integer.parseInt(id.group(1));
    if (first != words + 1) {
      throw input.error(
          line,
          "word " + first + " stands where word " + (words + 1) + " should",
          "number each sentence's words from 1, and end it with a blank line");
    }
    if (fields.get(1).isEmpty()) {
      throw input.error(line, "the FORM column is empty", "write the word there");
    }
    int parts = id.group(2) == null ? 1 : Integer.parseInt(id.group(3)) - first + 1;
    if (id.group(2) == null) {
      words++;
    } else if (parts < 2) {
      throw input.error(line, "the range " + fields.get(0) + " does not rise", "mend the ID");
    }
    boolean spaceAfter = !List.of(fields.get(9).split("\\|", -1)).contains("SpaceAfter=No");
    rows.add(new Row(parts, fields.get(1), fields.get(2), fields.get(4), spaceAfter));
  }

  private void endSentence() {
    int at = 0;
    while (at < rows.size()) {
      Row token = rows.get(at++);
      List<Row> parts = List.of(token);
      if (token.parts() > 1) {
        parts = rows.subList(at, Math.min(rows.size(), at + token.parts()));
        at += parts.size();
      }
      // The words of didn't touch. Those of French du (de le) are not its pieces, and stand apart.
      boolean pieces =
          parts.stream().map(Row::form).collect(Collectors.joining()).equals(token.form());
      for (int i = 0; i < parts.size(); i++) {
        Row word = parts.get(i);
        document.add(word.form(), Fields.optional(word.xpos()), lemma(word), List.of());
        if (i + 1 < parts.size() ? pieces : !token.spaceAfter()) {
          document.noSpace();
        }
      }
    }
    document.endSentence();
    rows.clear();
    words = 0;
  }

  private static Optional<String> lemma(Row word) {
    return word.lemma().equals(word.form())
        ? Optional.of(word.lemma())
        : Fields.optional(word.lemma());
  }
}
