package io.lexicat.ccg.dependency;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Composition;
import io.lexicat.ccg.Functor;
import io.lexicat.text.Language;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * All that the dependencies of a larger phrase need to know about a smaller one: which words head
 * the parts of its category, and which slots are still open. Immutable. Two phrases with equal
 * heads give the same further dependencies in any context, so a chart may pack them.
 */
public final class Heads {
  private final Category category;
  private final Indexed variables;
  private final List<Set<Integer>> fillers;
  private final Set<Slot> openSlots;

  /** An argument of a word's category, which waits for a variable to be filled. */
  record Slot(int head, Category category, int number, int variable) {
    Slot on(int other) {
      return new Slot(head, category, number, other);
    }
  }

  Heads(Category category, Indexed variables, List<Set<Integer>> fillers, Set<Slot> openSlots) {
    this.category = category;
    this.variables = variables;
    this.fillers = fillers;
    this.openSlots = openSlots;
  }

  /** The heads of the word at position {@code index}. */
  public static Heads ofWord(int index, String word, Category category, Language language) {
    var bindings = new Bindings();
    return bindings.close(
        category, Coindexation.of(index, word, category, language, bindings), none -> {});
  }

  /** The heads after a unary rule, which fills no slot. */
  public Heads change(Category result) {
    var bindings = new Bindings();
    Indexed changed = Coindexation.ofChange(category, bindings.add(this), result, bindings);
    return bindings.close(result, changed, none -> {});
  }

  /** The heads after a binary rule; {@code filled} is given each dependency that it completes. */
  public static Heads combine(
      Combination step, Heads left, Heads right, Consumer<Dependency> filled) {
    var bindings = new Bindings();
    Indexed first = bindings.add(left);
    Indexed second = bindings.add(right);
    Indexed result = wire(step, left.category, first, right.category, second, bindings);
    return bindings.close(step.category(), result, filled);
  }

  /** Unifies the variables of a binary step's children, and returns those of its result. */
  static Indexed wire(
      Combination step,
      Category left,
      Indexed first,
      Category right,
      Indexed second,
      Bindings bindings) {
    return switch (step.rule()) {
      case FORWARD_APPLICATION,
          FORWARD_COMPOSITION,
          GENERALIZED_FORWARD_COMPOSITION,
          FORWARD_CROSSED_COMPOSITION ->
          compose(first, second, degree(left, right), bindings);
      case BACKWARD_APPLICATION,
          BACKWARD_COMPOSITION,
          GENERALIZED_BACKWARD_COMPOSITION,
          BACKWARD_CROSSED_COMPOSITION,
          GENERALIZED_BACKWARD_CROSSED_COMPOSITION ->
          compose(second, first, degree(right, left), bindings);
      case FORWARD_SUBSTITUTION -> substitute(first, second, bindings);
      case BACKWARD_CROSSED_SUBSTITUTION -> substitute(second, first, bindings);
      case COORDINATION -> {
        bindings.unify(first, second);
        yield first;
      }
      case CONJUNCTION, LEFT_PUNCTUATION -> second;
      case RIGHT_PUNCTUATION -> first;
      default ->
          step.headIsLeft()
              ? Coindexation.ofChange(left, first, step.category(), bindings)
              : Coindexation.ofChange(right, second, step.category(), bindings);
    };
  }

  private static int degree(Category primary, Category secondary) {
    return Composition.degree((Functor) primary, secondary);
  }

  /** Application is composition of degree 0. */
  private static Indexed compose(
      Indexed primary, Indexed secondary, int degree, Bindings bindings) {
    if (degree == 0) {
      bindings.unify(primary.argument(), secondary);
      return primary.result();
    }
    Indexed inner = compose(primary, secondary.result(), degree - 1, bindings);
    return Indexed.functor(inner.variable(), inner, secondary.argument());
  }

  private static Indexed substitute(Indexed primary, Indexed secondary, Bindings bindings) {
    bindings.unify(primary.argument(), secondary.argument());
    return compose(primary.result(), secondary, 1, bindings);
  }

  Indexed variables() {
    return variables;
  }

  List<Set<Integer>> fillers() {
    return fillers;
  }

  Set<Slot> openSlots() {
    return openSlots;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Heads that
        && category.equals(that.category)
        && variables.equals(that.variables)
        && fillers.equals(that.fillers)
        && openSlots.equals(that.openSlots);
  }

  @Override
  public int hashCode() {
    return Objects.hash(category, variables, fillers, openSlots);
  }
}
