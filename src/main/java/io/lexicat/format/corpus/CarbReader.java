package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads CaRB's gold tuples: a sentence, a relation and its arguments on each line, with tabs
 * between them.
 */
public final class CarbReader {
  /** Marks an argument that gives a tuple's context, and is not scored. */
  private static final String CONTEXT = "C: ";

  /** A relation and its arguments, the subject first. */
  public record Tuple(String relation, List<String> arguments) {}

  /** A sentence, with spaces between its tokens. */
  public record Sentence(String text, List<Tuple> tuples) {}

  private CarbReader() {}

  public static List<Sentence> read(TextInput input) {
    Map<String, List<Tuple>> tuples = new LinkedHashMap<>();
    for (TextInput.Line line : input.lines()) {
      List<String> fields = Fields.unquoted(Fields.tabbed(line.text().strip()));
      if (fields.size() == 1) {
        throw input.error(
            line,
            "this line has no relation",
            "give a sentence, a relation and its arguments, with tabs between them");
      } else if (!fields.isEmpty()) {
        tuples
            .computeIfAbsent(fields.get(0), text -> new ArrayList<>())
            .add(
                new Tuple(
                    fields.get(1),
                    fields.stream().skip(2).filter(field -> !field.contains(CONTEXT)).toList()));
      }
    }
    if (tuples.isEmpty()) {
      throw new LexicatException(
          input.name() + ": there is no tuple to score; give a gold file of CaRB");
    }
    return tuples.entrySet().stream()
        .map(entry -> new Sentence(entry.getKey(), entry.getValue()))
        .toList();
  }
}
