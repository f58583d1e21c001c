package io.lexicat.ccg;

import java.util.List;
import java.util.stream.Stream;

/**
 * The closed list of type-changing rules. They keep the lexicon small: a participle has one
 * category whether it follows an auxiliary, a noun or a clause.
 */
final class TypeChanging {
  private static final String AFTER_NOUN = "NP\\NP";
  private static final String ADVERBIAL = "(S\\NP)\\(S\\NP) (S\\NP)/(S\\NP) S/S S\\S";
  private static final String PREDICATES = "S[pss]\\NP S[ng]\\NP S[adj]\\NP S[to]\\NP";

  private static final List<Change> UNARY =
      List.of(
          change("N", "NP"),
          // Reduced relatives, and purpose and participial adjuncts.
          change(PREDICATES, AFTER_NOUN + " " + ADVERBIAL),
          // An infinitive whose noun is none of its arguments: "time to go".
          change("S[to]\\NP", "N\\N"),
          // Bare and infinitival relatives: "the book I read", "a book to read", "the day we met".
          change("S[dcl]/NP (S[to]\\NP)/NP S[dcl]", AFTER_NOUN),
          // Gerunds and infinitives as subjects.
          change("S[ng]\\NP S[to]\\NP", "NP"),
          // Topicalization.
          change("NP", "S/(S/NP)"),
          // Parentheticals: "the plan, he said, will fail".
          change("S[dcl]/S[dcl] S[dcl]\\S[dcl] S[dcl]", ADVERBIAL),
          // Conditions ("had she known") and question tags.
          change("S[inv] S[q]", ADVERBIAL));

  private static final Change BEFORE_COMMA = change("NP", "S/S (S\\NP)/(S\\NP)");
  private static final Change AFTER_COMMA = change("NP", "(S\\NP)\\(S\\NP) S\\S");

  private TypeChanging() {}

  private record Change(List<Category> from, List<Category> to) {
    void apply(Category category, Rule rule, boolean headIsLeft, List<Combination> results) {
      if (from.contains(category)) {
        to.forEach(result -> results.add(new Combination(rule, result, headIsLeft)));
      }
    }
  }

  private static Change change(String from, String to) {
    return new Change(categories(from), categories(to));
  }

  private static List<Category> categories(String spellings) {
    return Stream.of(spellings.split(" ", -1)).map(Category::parse).toList();
  }

  static void change(Category category, List<Combination> results) {
    for (Change change : UNARY) {
      change.apply(category, Rule.TYPE_CHANGING, true, results);
    }
  }

  /** Vocatives and other noun phrases that a comma sets off from their clause. */
  static void combine(Category left, Category right, List<Combination> results) {
    if (right.equals(Categories.COMMA)) {
      BEFORE_COMMA.apply(left, Rule.COMMA_TYPE_CHANGING, true, results);
    } else if (left.equals(Categories.COMMA)) {
      AFTER_COMMA.apply(right, Rule.COMMA_TYPE_CHANGING, false, results);
    }
  }
}
