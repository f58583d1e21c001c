package io.lexicat.ccg.dependency;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import io.lexicat.text.Language;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Which parts of a step's categories have the same head. A category's parts are listed in prefix
 * order: a functor, then the parts of its result, then those of its argument. Parts with the same
 * number are one variable, and numbers count from 0.
 */
public final class Wiring {

  /** By part of each of the three categories, its variable. */
  private final int[] left;

  private final int[] right;
  private final int[] result;

  private Wiring(Bindings bindings, List<Indexed> left, List<Indexed> right, Indexed result) {
    Map<Integer, Integer> names = new HashMap<>();
    IntUnaryOperator name = v -> names.computeIfAbsent(bindings.find(v), root -> names.size());
    this.result = flat(result).map(name).toArray();
    this.left = left.stream().flatMapToInt(Wiring::flat).map(name).toArray();
    this.right = right.stream().flatMapToInt(Wiring::flat).map(name).toArray();
  }

  private static IntStream flat(Indexed indexed) {
    return IntStream.concat(
        IntStream.of(indexed.variable()), indexed.parts().stream().flatMapToInt(Wiring::flat));
  }

  /** The number of a category's parts, itself included. */
  public static int parts(Category category) {
    if (category instanceof Conjunct conjunct) {
      return parts(conjunct.phrase());
    }
    return category instanceof Functor f ? 1 + parts(f.result()) + parts(f.argument()) : 1;
  }

  /** The variables of a word's category. Variable 0 is the word itself. */
  public static int[] ofWord(String word, Category category, Language language) {
    var bindings = new Bindings();
    Indexed variables = Coindexation.of(0, word, category, language, bindings);
    return new Wiring(bindings, List.of(), List.of(), variables).result;
  }

  /** A unary step, whose child counts as the left one. */
  public static Wiring of(Category child, Category result) {
    var bindings = new Bindings();
    Indexed phrase = bindings.newVariables(child);
    Indexed changed = Coindexation.ofChange(child, phrase, result, bindings);
    return new Wiring(bindings, List.of(phrase), List.of(), changed);
  }

  /**
   * A binary step. Coordination gives its result a head of its own, which is neither conjunct's.
   */
  public static Wiring of(Combination step, Category left, Category right) {
    var bindings = new Bindings();
    Indexed first = bindings.newVariables(left);
    Indexed second = bindings.newVariables(right);
    Indexed result =
        step.rule() == Rule.COORDINATION
            ? conjoin(left, first, second, bindings.newVariable(), bindings)
            : Heads.wire(step, left, first, right, second, bindings);
    return new Wiring(bindings, List.of(first), List.of(second), result);
  }

  /** Conjuncts share their arguments, and whatever they pass on from an argument. */
  private static Indexed conjoin(
      Category category, Indexed first, Indexed second, int head, Bindings bindings) {
    if (!(category instanceof Functor functor) || second.parts().isEmpty()) {
      return first.renamed(variable -> variable == first.variable() ? head : variable);
    }
    bindings.unify(first.argument(), second.argument());
    if (functor.passesHeadOn() || functor.isRaised()) {
      bindings.unify(first.result(), second.result());
      return Indexed.functor(head, first.result(), first.argument());
    }
    Indexed result = conjoin(functor.result(), first.result(), second.result(), head, bindings);
    return Indexed.functor(head, result, first.argument());
  }

  /** More than the greatest variable. */
  public int variables() {
    return left.length + right.length + result.length;
  }

  public int left(int part) {
    return left[part];
  }

  public int right(int part) {
    return right[part];
  }

  public int result(int part) {
    return result[part];
  }

  public int resultParts() {
    return result.length;
  }
}
