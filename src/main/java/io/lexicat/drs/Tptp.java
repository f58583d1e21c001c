package io.lexicat.drs;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Formulas in TPTP's first-order form, which theorem provers read.
 *
 * @param constants the referents that are written as constants, so that several formulas can share
 *     them
 * @param prefix what sets their names apart from another document's
 */
public record Tptp(Set<Term> constants, String prefix) implements Notation<String> {
  /** A sentence's formula. Its outermost referents are Skolem constants. */
  public static String axiom(String name, Box box, String prefix) {
    return line(name, "axiom", new Tptp(Set.copyOf(box.referents()), prefix).body(box));
  }

  public static String closed(String name, String role, Box box) {
    return line(name, role, new Tptp(Set.of(), "").of(box));
  }

  private static String line(String name, String role, String formula) {
    return "fof(" + name + ", " + role + ", " + formula + ").";
  }

  /** A prover wants one name for each kind and number of arguments. */
  public static String name(Condition.Atom atom) {
    String kind =
        switch (atom.symbol().kind()) {
          case NOUN -> "n";
          case VERB -> "v";
          case ADJECTIVE, MORE, AS_MUCH -> "a";
          default -> "r";
        };
    return kind + atom.allArguments().size() + "_" + atom.name();
  }

  private String term(Term term) {
    return !term.variable()
        ? "c_" + term.name()
        : constants.contains(term) ? prefix + term.name() : term.name().toUpperCase(Locale.ROOT);
  }

  private String terms(List<Term> terms) {
    return terms.stream().map(this::term).collect(Collectors.joining(","));
  }

  @Override
  public String atom(Condition.Atom atom) {
    return name(atom) + "(" + terms(atom.allArguments()) + ")";
  }

  @Override
  public String equal(Term left, Term right) {
    return "(" + term(left) + " = " + term(right) + ")";
  }

  @Override
  public String not(String formula) {
    return "~ " + formula;
  }

  @Override
  public String and(List<String> formulas) {
    return formulas.isEmpty() ? "$true" : "(" + String.join(" & ", formulas) + ")";
  }

  @Override
  public String or(String left, String right) {
    return "(" + left + " | " + right + ")";
  }

  @Override
  public String implies(String antecedent, String consequent) {
    return "(" + antecedent + " => " + consequent + ")";
  }

  @Override
  public String quantified(boolean universal, List<Term> variables, String body) {
    return "(" + (universal ? "!" : "?") + " [" + terms(variables) + "] : " + body + ")";
  }
}
