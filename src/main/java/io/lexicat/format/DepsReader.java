package io.lexicat.format;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Dependency;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dependencies as {@link DepsWriter} writes them, or with the header that C&amp;C adds. */
public final class DepsReader {
  private static final Pattern DEPENDENCY =
      Pattern.compile(
          "\\S+_([1-9]\\d{0,8})\\s+(\\S+)\\s+(\\d{1,3})\\s+\\S+_([1-9]\\d{0,8})(\\s+\\d+(\\s+\\S+)?)?");

  private DepsReader() {}

  /** The dependencies of each sentence. A blank line ends a sentence, which may have none. */
  public static List<List<Dependency>> read(TextInput input) {
    List<List<Dependency>> sentences = new ArrayList<>();
    List<Dependency> sentence = new ArrayList<>();
    boolean inHeader = false;
    for (TextInput.Line line : input.lines()) {
      String text = line.text().strip();
      if ((line.number() == 1 || inHeader) && (text.equals("#") || text.startsWith("# "))) {
        inHeader = true;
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

  private static Dependency dependency(TextInput input, TextInput.Line line) {
    Matcher fields = DEPENDENCY.matcher(line.text().strip());
    if (!fields.matches()) {
      throw input.error(
          line, "this is not a dependency", "write it as in: saw_2 (S[dcl]\\NP)/NP 1 Kim_1");
    }
    try {
      return new Dependency(
          Integer.parseInt(fields.group(1)) - 1,
          Category.parse(fields.group(2)),
          Integer.parseInt(fields.group(3)),
          Integer.parseInt(fields.group(4)) - 1);
    } catch (IllegalArgumentException e) {
      throw input.error(
          line, String.valueOf(e.getMessage()), "use CCGbank's spelling of categories");
    }
  }
}
