package io.lexicat.drs;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Formulas and boxes on one line, as NLTK's {@code Expression} and {@code DrtExpression} read them.
 */
public enum Nltk implements Notation<String> {
  NOTATION;

  /** NLTK recurses once for each conjunct, so more than this are grouped. */
  private static final int LONGEST_RUN = 50;

  public static String formula(Box box) {
    return NOTATION.of(box);
  }

  public static String drs(Box box) {
    return "(["
        + names(box.referents(), ",")
        + "],["
        + box.conditions().stream().map(Nltk::condition).collect(Collectors.joining(", "))
        + "])";
  }

  /** One condition of a box. */
  public static String condition(Condition condition) {
    List<String> boxes = condition.boxes().stream().map(Nltk::drs).toList();
    return boxes.isEmpty()
        ? NOTATION.of(condition)
        : boxes.size() == 1
            ? "-" + boxes.get(0)
            : "(" + String.join(condition instanceof Condition.Or ? " | " : " -> ", boxes) + ")";
  }

  private static String names(List<Term> terms, String between) {
    return terms.stream().map(Term::name).collect(Collectors.joining(between));
  }

  @Override
  public String atom(Condition.Atom atom) {
    return atom.name() + "(" + names(atom.allArguments(), ",") + ")";
  }

  @Override
  public String equal(Term left, Term right) {
    return "(" + left.name() + " = " + right.name() + ")";
  }

  @Override
  public String not(String formula) {
    return "-" + formula;
  }

  @Override
  public String and(List<String> formulas) {
    int size = formulas.size();
    if (size > LONGEST_RUN) {
      return and(
          List.of(and(formulas.subList(0, size / 2)), and(formulas.subList(size / 2, size))));
    }
    return size == 0
        ? "True"
        : size == 1 ? formulas.get(0) : "(" + String.join(" & ", formulas) + ")";
  }

  @Override
  public String or(String left, String right) {
    return "(" + left + " | " + right + ")";
  }

  @Override
  public String implies(String antecedent, String consequent) {
    return "(" + antecedent + " -> " + consequent + ")";
  }

  @Override
  public String quantified(boolean universal, List<Term> variables, String body) {
    return (universal ? "all " : "exists ")
        + names(variables, " ")
        + "."
        + (body.startsWith("(") ? body : "(" + body + ")");
  }
}
