package io.lexicat.entail;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Status;
import io.lexicat.base.Faults;
import io.lexicat.base.LexicatException;
import io.lexicat.drs.Box;
import io.lexicat.drs.Condition;
import io.lexicat.drs.Notation;
import io.lexicat.drs.Term;
import io.lexicat.drs.Tptp;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One search for a refutation, with Z3. Its bound counts steps, so an answer does not depend on the
 * machine's speed.
 */
final class Prover implements Notation<BoolExpr> {
  private final Context z3;
  private final Sort things;

  /**
   * Z3 reuses the numbers of terms that Java has collected, and its search depends on them. So none
   * is let go.
   */
  private final List<Object> held = new ArrayList<>();

  /**
   * What came of a search.
   *
   * @param used the axioms of the refutation, if there is one
   * @param bounded whether the search was given up
   */
  record Outcome(Optional<List<Box>> used, boolean bounded) {}

  private Prover(Context z3) {
    this.z3 = z3;
    things = z3.mkUninterpretedSort("thing");
  }

  /** Whether the formulas cannot all be true, given the axioms. */
  static Outcome refute(List<Box> formulas, List<Box> axioms, int steps) {
    try (var z3 = new Context()) {
      return new Prover(z3).search(formulas, axioms, steps);
    } catch (LinkageError e) {
      throw new LexicatException(
          "the prover Z3 cannot be loaded ("
              + Faults.oneLine(e.toString())
              + "); it needs Linux, macOS or Windows, and a java.io.tmpdir that allows executing code",
          e);
    }
  }

  private Outcome search(List<Box> formulas, List<Box> axioms, int steps) {
    Solver solver = z3.mkSimpleSolver();
    Params bound = hold(z3.mkParams());
    bound.add("rlimit", steps);
    solver.setParameters(bound);
    solver.add(formulas.stream().map(this::of).toArray(BoolExpr[]::new));
    List<BoolExpr> marks =
        IntStream.range(0, axioms.size()).mapToObj(i -> z3.mkBoolConst("axiom " + i)).toList();
    IntStream.range(0, axioms.size())
        .forEach(i -> solver.assertAndTrack(of(axioms.get(i)), marks.get(i)));
    Status status;
    try {
      status = solver.check();
    } finally {
      Reference.reachabilityFence(held);
    }
    if (status != Status.UNSATISFIABLE) {
      return new Outcome(Optional.empty(), status == Status.UNKNOWN);
    }
    return new Outcome(
        Optional.of(
            Stream.of(solver.getUnsatCore())
                .map(marks::indexOf)
                .sorted()
                .map(axioms::get)
                .toList()),
        false);
  }

  private <T> T hold(T made) {
    held.add(made);
    return made;
  }

  private Expr<Sort> term(Term term) {
    return hold(z3.mkConst(term.name(), things));
  }

  private Expr<?>[] terms(List<Term> terms) {
    return terms.stream().map(this::term).toArray(Expr<?>[]::new);
  }

  @Override
  public BoolExpr atom(Condition.Atom atom) {
    List<Term> arguments = atom.allArguments();
    Sort[] sorts = Collections.nCopies(arguments.size(), things).toArray(Sort[]::new);
    return hold(
        (BoolExpr)
            hold(z3.mkFuncDecl(Tptp.name(atom), sorts, z3.getBoolSort())).apply(terms(arguments)));
  }

  @Override
  public BoolExpr equal(Term left, Term right) {
    return hold(z3.mkEq(term(left), term(right)));
  }

  @Override
  public BoolExpr not(BoolExpr formula) {
    return hold(z3.mkNot(formula));
  }

  @Override
  public BoolExpr and(List<BoolExpr> formulas) {
    return hold(z3.mkAnd(formulas.toArray(BoolExpr[]::new)));
  }

  @Override
  public BoolExpr or(BoolExpr left, BoolExpr right) {
    return hold(z3.mkOr(new BoolExpr[] {left, right}));
  }

  @Override
  public BoolExpr implies(BoolExpr antecedent, BoolExpr consequent) {
    return hold(z3.mkImplies(antecedent, consequent));
  }

  @Override
  public BoolExpr quantified(boolean universal, List<Term> variables, BoolExpr body) {
    return hold(z3.mkQuantifier(universal, terms(variables), body, 1, null, null, null, null));
  }
}
