package io.lexicat.format.corpus;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.format.io.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads dependencies as {@code DepsWriter} writes them, or as C&amp;C does, or from CCGbank's PARG
 * files.
 */
public final class DepsReader {
  private static final Pattern DEPENDENCY =
      Pattern.compile(
          "\\S+_([1-9]\\d{0,8})\\s+(\\S+)\\s+(\\d{1,3})\\s+\\S+_([1-9]\\d{0,8})(\\s+\\d+(\\s+\\S+)?)?");

  private static final Pattern PARG =
      Pattern.compile("(\\d{1,9})\\s+(\\d{1,9})\\s+(\\S+)\\s+(\\d{1,3})\\s+\\S.*");

  /** What C&amp;C adds to a category: head variables, and the numbers of its slots. */
  private static final Pattern MARKUP = Pattern.compile("\\{[^{}]*\\}|<\\d+>");

  private DepsReader() {}

  /** The dependencies of each sentence. A blank line ends a sentence, which may have none. */
  public static List<List<Dependency>> read(TextInput input) {
    if (input.text().stripLeading().startsWith("<s")) {
      return readParg(input);
    }
    List<List<Dependency>> sentences = new ArrayList<>();
    List<Dependency> sentence = new ArrayList<>();
    boolean inHeader = false;
    for (TextInput.Line line : input.lines()) {
      String text = line.text().strip();
      if ((line.number() == 1 || inHeader) && (text.equals("#") || text.startsWith("# "))) {
        inHeader = true;
        continue;
      }
      if (text.startsWith("<c>")) {
        inHeader = false;
        continue;
      }
      if (!text.isEmpty()) {
        sentence.add(dependency(input, line));
      } else if (!inHeader) {
        sentences.add(List.copyOf(sentence));
        sentence.clear();
      }
      inHeader = false;
    }
    if (!sentence.isEmpty()) {
      sentences.add(List.copyOf(sentence));
    }
    return sentences;
  }

  /** A line has the argument's position from 0, the head's, the category and the slot. */
  private static List<List<Dependency>> readParg(TextInput input) {
    List<List<Dependency>> sentences = new ArrayList<>();
    for (TextInput.Line line : input.lines()) {
      String text = line.text().strip();
      Matcher fields = PARG.matcher(text);
      if (text.startsWith("<s")) {
        sentences.add(new ArrayList<>());
      } else if (fields.matches() && !sentences.isEmpty()) {
        sentences
            .get(sentences.size() - 1)
            .add(
                new Dependency(
                    Integer.parseInt(fields.group(2)),
                    category(fields.group(3), input, line),
                    Integer.parseInt(fields.group(4)),
                    Integer.parseInt(fields.group(1))));
      } else if (!text.isEmpty() && !text.matches("<[\\\\/]s>")) {
        throw input.error(
            line, "this is not a dependency", "write it as in: 0 1 S[dcl]\\NP 1 Kim left");
      }
    }
    return sentences;
  }

  private static Dependency dependency(TextInput input, TextInput.Line line) {
    Matcher fields = DEPENDENCY.matcher(line.text().strip());
    if (!fields.matches()) {
      throw input.error(
          line, "this is not a dependency", "write it as in: saw_2 (S[dcl]\\NP)/NP 1 Kim_1");
    }
    return new Dependency(
        Integer.parseInt(fields.group(1)) - 1,
        category(MARKUP.matcher(fields.group(2)).replaceAll(""), input, line),
        slot(fields.group(2), fields.group(3)),
        Integer.parseInt(fields.group(4)) - 1);
  }

  /**
   * C&amp;C numbers only the arguments that it marks, and CCGbank all of them. The marked one is
   * that after the last slash before the mark which the category's spine has.
   */
  private static int slot(String category, String number) {
    int mark = category.indexOf("<" + number + ">");
    if (mark < 0) {
      return Integer.parseInt(number);
    }
    // A bracket after a slash opens an argument, and the slashes inside that are not the spine's.
    int slot = 0;
    int inside = 0;
    for (int i = 1; i < mark; i++) {
      char c = category.charAt(i);
      if (c == '(' && (inside > 0 || "/\\".indexOf(category.charAt(i - 1)) >= 0)) {
        inside++;
      } else if (c == ')' && inside > 0) {
        inside--;
      } else if (inside == 0 && (c == '/' || c == '\\')) {
        slot++;
      }
    }
    return slot;
  }

  private static Category category(String spelling, TextInput input, TextInput.Line line) {
    try {
      return Category.parse(spelling);
    } catch (IllegalArgumentException e) {
      throw input.error(
          line, String.valueOf(e.getMessage()), "use CCGbank's spelling of categories");
    }
  }
}
