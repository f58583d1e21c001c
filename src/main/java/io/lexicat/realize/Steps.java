package io.lexicat.realize;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.Rules;
import io.lexicat.ccg.SeenRules;
import io.lexicat.ccg.dependency.Wiring;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** The parser's rules, as far as the treebank used them, with their wirings. Thread-safe. */
final class Steps {
  private final SeenRules seen;
  private final ConcurrentMap<Pair, List<Step>> binary = new ConcurrentHashMap<>();
  private final ConcurrentMap<Category, List<Step>> unary = new ConcurrentHashMap<>();

  record Step(Combination combination, Wiring wiring) {
    Rule rule() {
      return combination.rule();
    }

    Category category() {
      return combination.category();
    }
  }

  private record Pair(Category left, Category right) {}

  Steps(SeenRules seen) {
    this.seen = seen;
  }

  boolean isRoot(Category category) {
    return seen.roots().contains(category);
  }

  List<Step> of(Category left, Category right) {
    List<Step> known = binary.get(new Pair(left, right));
    return known != null ? known : binary.computeIfAbsent(new Pair(left, right), this::combine);
  }

  private List<Step> combine(Pair pair) {
    return Rules.combine(pair.left, pair.right).stream()
        .filter(made -> isFree(made, pair) || seen.allows(made.category(), pair.left, pair.right))
        .map(made -> new Step(made, Wiring.of(made, pair.left, pair.right)))
        .toList();
  }

  /** The graph constrains these steps so well that they need not have been seen. */
  private static boolean isFree(Combination made, Pair pair) {
    return switch (made.rule()) {
      case FORWARD_APPLICATION,
          BACKWARD_APPLICATION,
          LEFT_PUNCTUATION,
          RIGHT_PUNCTUATION,
          COORDINATION ->
          true;
      case CONJUNCTION -> !pair.right.isRaised();
      default -> false;
    };
  }

  List<Step> of(Category child) {
    return unary.computeIfAbsent(
        child,
        unused ->
            Rules.change(child).stream()
                .filter(made -> seen.allows(made.category(), child, null))
                .map(made -> new Step(made, Wiring.of(child, made.category())))
                .toList());
  }
}
