package io.lexicat.meaning;

import io.lexicat.extract.Statement;
import java.util.List;
import java.util.stream.Stream;

/** Checks statements against a verdict on one predicate. */
final class Verdicts {
  private Verdicts() {}

  /**
   * @param verdict {@code fact}, {@code denied} or {@code no fact}
   * @param fields such as {@code agent=Kim; time=Friday}. A participant or an empty value must be
   *     equal, and any other field must hold its value
   */
  static boolean holds(List<Statement> all, String predicate, String verdict, String fields) {
    List<Statement> rows =
        all.stream().filter(row -> (row.predicate() + " ").startsWith(predicate + " ")).toList();
    List<Statement> fitting =
        rows.stream()
            .filter(
                row ->
                    fields.isEmpty()
                        || Stream.of(fields.split("; ", -1))
                            .allMatch(field -> has(row, field.split("=", 2))))
            .toList();
    return verdict.equals("no fact")
        ? rows.stream().noneMatch(row -> row.asserted() && !row.negated())
            && (fields.isEmpty() || !fitting.isEmpty())
        : fitting.stream()
            .anyMatch(row -> row.asserted() && row.negated() == verdict.equals("denied"));
  }

  private static boolean has(Statement row, String[] field) {
    String value =
        field[0].equals("tense")
            ? row.circumstances().tense()
            : row.roles().stream()
                .filter(role -> role.name().equals(field[0]))
                .findFirst()
                .orElseThrow()
                .phrase()
                .text();
    return (field[0].matches("agent|patient") || field[1].isEmpty())
        ? value.equals(field[1])
        : value.contains(field[1]);
  }
}
