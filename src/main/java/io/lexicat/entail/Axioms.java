package io.lexicat.entail;

import io.lexicat.drs.AxiomBoxes;
import io.lexicat.drs.Box;
import io.lexicat.drs.Condition;
import io.lexicat.drs.LogicWords;
import io.lexicat.drs.Symbol;
import io.lexicat.drs.Symbol.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes the axioms that could matter to some formulas, from the predicates in them. */
final class Axioms {
  private final WordKnowledge knowledge;
  private final Set<Use> uses = new LinkedHashSet<>();

  private final List<Box> found = new ArrayList<>();

  /** A predicate as a formula has it. */
  private record Use(Symbol symbol, int arity, boolean elsewhere) {
    Condition.Atom of(String variables) {
      return AxiomBoxes.atom(symbol, variables, elsewhere);
    }

    Condition.Atom plain() {
      return of("xyz".substring(0, arity));
    }

    Use role(String name) {
      return new Use(new Symbol(Kind.ROLE, name), 2, elsewhere);
    }

    Use as(Kind kind, int arguments) {
      return new Use(new Symbol(kind, symbol.lemma()), arguments, elsewhere);
    }
  }

  private Axioms(WordKnowledge knowledge) {
    this.knowledge = knowledge;
  }

  static List<Box> of(List<Box> formulas, WordKnowledge knowledge) {
    var axioms = new Axioms(knowledge);
    formulas.stream()
        .flatMap(Box::atoms)
        .forEach(
            atom ->
                axioms.uses.add(
                    new Use(atom.symbol(), atom.arguments().size(), atom.world().isPresent())));
    axioms.uses.forEach(axioms::add);
    return axioms.found;
  }

  private void add(Use use) {
    Symbol symbol = use.symbol;
    boolean compares = symbol.kind() == Kind.MORE || symbol.kind() == Kind.AS_MUCH;
    WordKnowledge.Related related =
        knowledge.of(compares ? new Symbol(Kind.ADJECTIVE, symbol.lemma()) : symbol);
    for (Use other : uses) {
      if (other.equals(use) || other.elsewhere != use.elsewhere) {
        continue;
      }
      boolean alike = other.symbol.kind() == symbol.kind();
      if (alike && related.excluded().contains(other.symbol.lemma()) && compares) {
        rule(other.of("yx"), use.of("xy"));
      } else if (alike
          && other.arity == use.arity
          && related.excluded().contains(other.symbol.lemma())) {
        found.add(AxiomBoxes.implies(List.of(use.plain()), other.plain(), false));
      } else if (alike
          && other.arity <= use.arity
          && related.implied().contains(other.symbol.lemma())) {
        rule(other.plain(), use.plain());
      } else if (isAtLeast(symbol, other.symbol)) {
        rule(other.plain(), use.plain());
      } else if (symbol.kind() == Kind.ROLE
          && symbol.lemma().matches("Agent|Patient")
          && other.symbol.kind() == Kind.RELATION
          && LogicWords.LOCATIVES.contains(other.symbol.lemma())) {
        rule(other.of("xy"), use.of("ex"), other.of("ey"));
      } else if (symbol.kind() == Kind.NOUN
          && LogicWords.PORTIONS.contains(symbol.lemma())
          && other.symbol.equals(new Symbol(Kind.RELATION, "of"))) {
        found.add(AxiomBoxes.same(List.of(use.plain(), other.of("xy"))));
      } else if (symbol.equals(new Symbol(Kind.VERB, "have"))
          && other.symbol.equals(new Symbol(Kind.RELATION, "with"))) {
        rule(other.of("xy"), use.of("e"), use.role("Agent").of("ex"), use.role("Patient").of("ey"));
      }
    }
    if (symbol.kind() == Kind.RELATION
        && symbol.lemma().matches("before|after")
        && use.arity == 2) {
      var opposite =
          new Use(
              new Symbol(Kind.RELATION, symbol.lemma().equals("after") ? "before" : "after"),
              2,
              use.elsewhere);
      rule(opposite.of("yx"), use.of("xy"));
      rule(use.of("xz"), use.of("xy"), use.of("yz"));
      found.add(AxiomBoxes.implies(List.of(use.of("xy")), use.of("yx"), false));
    }
    if (compares) {
      order(use.as(Kind.MORE, 2), use.as(Kind.AS_MUCH, 2));
    }
  }

  /** Of quantities: five are at least three, and most are many. */
  private static boolean isAtLeast(Symbol larger, Symbol smaller) {
    if (larger.kind() == Kind.NUMBER) {
      long number = Long.parseLong(larger.lemma());
      return smaller.kind() == Kind.NUMBER
          ? number > Long.parseLong(smaller.lemma())
          : number > 2 && smaller.equals(new Symbol(Kind.OTHER, "several"));
    }
    return larger.kind() == Kind.OTHER
        && smaller.kind() == Kind.OTHER
        && ((larger.lemma().matches("lots|(many|most) .*") && smaller.lemma().equals("several"))
            || (larger.lemma().startsWith("many ") && smaller.lemma().equals("lots"))
            || smaller.lemma().equals(larger.lemma().replaceFirst("^most ", "many ")));
  }

  /** Degrees are ordered, and what has more of a property than something that has it has it too. */
  private void order(Use more, Use asMuch) {
    rule(asMuch.of("xy"), more.of("xy"));
    found.add(AxiomBoxes.implies(List.of(more.of("xy")), asMuch.of("yx"), false));
    rule(more.of("xz"), more.of("xy"), asMuch.of("yz"));
    rule(more.of("xz"), asMuch.of("xy"), more.of("yz"));
    rule(asMuch.of("xz"), asMuch.of("xy"), asMuch.of("yz"));
    for (Use plain : List.of(more.as(Kind.ADJECTIVE, 1), more.as(Kind.ADJECTIVE, 2))) {
      if (uses.contains(plain)) {
        rule(
            plain.of("xk".substring(0, plain.arity)),
            asMuch.of("xy"),
            plain.of("yk".substring(0, plain.arity)));
      }
    }
  }

  private void rule(Condition.Atom conclusion, Condition.Atom... premises) {
    found.add(AxiomBoxes.implies(List.of(premises), conclusion, true));
  }
}
