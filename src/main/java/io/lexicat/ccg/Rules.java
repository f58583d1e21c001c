package io.lexicat.ccg;

import java.util.ArrayList;
import java.util.List;

/**
 * The rules of the grammar: the one implementation, for the converter and the parser alike. The
 * methods are pure and keep no table; a caller in a hot loop should remember their answers.
 */
public final class Rules {
  private Rules() {}

  /** Everything that a binary rule makes of two adjacent categories, in a fixed order. */
  public static List<Combination> combine(Category left, Category right) {
    return combine(left, right, false);
  }

  /** The same, with the rules of verb-final languages or without. */
  public static List<Combination> combine(Category left, Category right, boolean verbFinal) {
    List<Combination> results = new ArrayList<>(2);
    Application.combine(left, right, results);
    Composition.combine(left, right, verbFinal, results);
    Substitution.combine(left, right, results);
    PunctuationRules.combine(left, right, results);
    Coordination.combine(left, right, results);
    TypeChanging.combine(left, right, results);
    return results;
  }

  /**
   * Everything that a unary rule makes of a category, in a fixed order. The rules have no cycle,
   * and no chain of them is longer than two steps, as in {@code N → NP → S/(S\NP)}.
   */
  public static List<Combination> change(Category category) {
    return change(category, false);
  }

  /** The same, with the rules of verb-final languages or without. */
  public static List<Combination> change(Category category, boolean verbFinal) {
    List<Combination> results = new ArrayList<>(2);
    TypeChanging.change(category, results);
    TypeRaising.raise(category, verbFinal, results);
    return results;
  }

  /** Whether every step of the derivation is a rule's, with that rule's result and head. */
  public static boolean replays(Derivation derivation) {
    return derivation.nodes().stream().allMatch(Rules::licenses);
  }

  private static boolean licenses(Derivation node) {
    if (node instanceof Derivation.Binary step) {
      return combine(step.left().category(), step.right().category(), true)
          .contains(new Combination(step.rule(), step.category(), step.headIsLeft()));
    }
    if (node instanceof Derivation.Unary step) {
      return change(step.child().category(), true)
          .contains(new Combination(step.rule(), step.category(), true));
    }
    return true;
  }
}
