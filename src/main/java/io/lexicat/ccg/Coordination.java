package io.lexicat.ccg;

import java.util.List;
import java.util.stream.Stream;

/** Coordination in CCGbank's two steps: {@code conj X → X[conj]} and {@code X X[conj] → X}. */
final class Coordination {
  /** "Call me and I will come", "it works, but why?" A comma alone can join these too. */
  private static final List<Category> MAIN_CLAUSES =
      group("S[dcl]", "S[b]\\NP", "S[dcl]\\NP", "S[q]", "S[wq]", "S[inv]");

  /** Within each group, a phrase may be coordinated with any other. */
  private static final List<List<Category>> ALIKE_ENOUGH =
      List.of(
          // Predicates: "a doctor and proud of it", "tired and in pain".
          group("NP", "PP", "S[adj]\\NP", "S[pss]\\NP", "S[ng]\\NP"),
          MAIN_CLAUSES,
          // Things known or asked: "the result and how we reached it".
          group("NP", "S[qem]", "S[em]"),
          // A first clause without its complementizer: "said it works and that it is cheap".
          group("S[dcl]", "S[em]"));

  /** Clauses that share an earlier one's auxiliary: "cells were spun and the pellet dried". */
  private static final List<Category> ELLIPTIC = group("S[pss]", "S[adj]");

  private Coordination() {}

  private static List<Category> group(String... spellings) {
    return Stream.of(spellings).map(Category::parse).toList();
  }

  static void combine(Category left, Category right, List<Combination> results) {
    if (right instanceof Conjunct conjunct) {
      Unifier unifier = Unifier.unify(left, conjunct.phrase());
      if (unifier != null) {
        results.add(new Combination(Rule.COORDINATION, unifier.bindSeeker(left), true));
      }
    } else if (coordinates(left) && !right.isPunctuation() && !right.equals(Categories.CONJ)) {
      results.add(new Combination(Rule.CONJUNCTION, Conjunct.of(right), false));
      (left.equals(Categories.CONJ) ? ALIKE_ENOUGH : List.of(MAIN_CLAUSES))
          .stream()
              .filter(group -> group.contains(right))
              .flatMap(List::stream)
              .filter(other -> !other.equals(right))
              .distinct()
              .map(other -> new Combination(Rule.UNLIKE_CONJUNCTION, Conjunct.of(other), false))
              .forEach(results::add);
      if (ELLIPTIC.contains(right)) {
        results.add(
            new Combination(Rule.UNLIKE_CONJUNCTION, Conjunct.of(Categories.DECLARATIVE), false));
      }
    }
  }

  private static boolean coordinates(Category category) {
    return category.equals(Categories.CONJ)
        || category.equals(Categories.COMMA)
        || category.equals(Categories.SEMICOLON)
        || category.equals(Categories.COLON)
        || category.equals(Categories.PERIOD);
  }
}
