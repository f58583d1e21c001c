package io.lexicat.format.document;

import io.lexicat.ccg.CategorySpelling;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * Reads a word and its supertags from each line, or the rows that the Parallel Meaning Bank
 * exports. A word may hold a space.
 */
final class TsvReader {
  private static final Pattern HEADER =
      Pattern.compile("(?i)(word|token|form)s?\t(tag|type|label|supertag|categor(y|ie))s?(\t.*)?");
  private static final Pattern OTHER_SEPARATOR = Pattern.compile(".+[,;]\"?([^,;\"]+)\"?");
  private static final int MEANING_BANK_WIDTH = 7;
  private static final int MEANING_BANK_CATEGORY = 4;

  private TsvReader() {}

  static InputDocument read(TextInput input) {
    DocumentBuilder document = new DocumentBuilder();
    List<TextInput.Line> lines = input.lines();
    boolean meaningBank =
        lines.stream().anyMatch(line -> isMeaningBanks(Fields.tabbed(line.text())));
    for (TextInput.Line line : lines) {
      List<String> fields = Fields.unquoted(Fields.tabbed(line.text()));
      if (fields.isEmpty()) {
        document.endSentence();
      } else if (meaningBank && isMeaningBanks(fields)) {
        add(fields.get(0), List.of(fields.get(MEANING_BANK_CATEGORY)), document);
      } else if (!(meaningBank && line.text().startsWith("#"))
          && !(line.number() == 1 && HEADER.matcher(String.join("\t", fields)).matches())) {
        check(fields, line, input);
        if (line.number() == 1
            && fields.size() == 1
            && lines.stream().anyMatch(other -> Fields.tabbed(other.text()).size() > 1)) {
          LoggerFactory.getLogger(TsvReader.class)
              .warn(
                  "{}:1: {} has no tag, and is read as a word; remove it if it is a title",
                  input.name(),
                  Fields.quote(fields.get(0)));
        }
        add(fields.get(0), fields.subList(1, fields.size()), document);
      }
    }
    return document.build();
  }

  private static void add(String word, List<String> tags, DocumentBuilder document) {
    document.add(word, Optional.empty(), Optional.empty(), given(tags));
  }

  /** The categories in CCGbank's spelling. {@code _} leaves the choice to the model. */
  static List<String> given(List<String> tags) {
    return tags.contains(Fields.ABSENT)
        ? List.of()
        : tags.stream().map(CategorySpelling::inCcgbanks).toList();
  }

  private static boolean isMeaningBanks(List<String> fields) {
    return fields.size() == MEANING_BANK_WIDTH
        && fields.get(MEANING_BANK_WIDTH - 1).startsWith("[");
  }

  private static void check(List<String> fields, TextInput.Line line, TextInput input) {
    String word = fields.get(0);
    if (fields.contains("")) {
      throw input.error(
          line,
          "column " + (fields.indexOf("") + 1) + " is empty",
          "write the word and its tags with one tab between them");
    } else if (fields.size() > 1 && areSwapped(word, fields.get(1))) {
      throw input.error(
          line,
          "the columns seem to be swapped: " + Fields.quote(word) + " is a category",
          "put the word first");
    } else if (line.text().indexOf('\t') < 0) {
      Matcher other = OTHER_SEPARATOR.matcher(line.text().strip());
      boolean commas = other.matches() && CategorySpelling.isCategory(other.group(1));
      if (commas || Fields.spaced(line.text()).size() > 1) {
        throw input.error(
            line,
            Fields.quote(word)
                + (commas ? " has a comma or semicolon" : " has spaces")
                + " but no tab",
            "put a tab after the word, or name the file's format with --from");
      }
    }
  }

  /** N and S are words too, and then have tags that no word looks like. */
  private static boolean areSwapped(String word, String tag) {
    return CategorySpelling.isCategory(word)
        && !CategorySpelling.isCategory(tag)
        && (word.contains("\\") || (tag.matches("\\p{L}\\p{Ll}++") && word.matches("[^a-z].*")));
  }
}
