package io.lexicat.ccg.dependency;

import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Derivation;
import io.lexicat.text.Language;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Reads the predicate-argument dependencies off a derivation. */
public final class Dependencies {
  private static final Comparator<Dependency> ORDER =
      (a, b) ->
          a.head() != b.head()
              ? a.head() - b.head()
              : a.slot() != b.slot() ? a.slot() - b.slot() : a.argument() - b.argument();

  /** A phrase's variables, and the place of its first slot among the open ones. */
  private record Phrase(Indexed variables, int firstSlot) {}

  private Dependencies() {}

  /**
   * The dependencies, the long-range ones too, in order of head, slot and argument. They are those
   * that {@link Heads} gives step by step; one set of variables for all the steps is quicker.
   */
  public static List<Dependency> of(Derivation derivation, List<String> words, Language language) {
    List<Dependency> found = new ArrayList<>();
    var bindings = new Bindings();
    Deque<Phrase> stack = new ArrayDeque<>();
    for (Derivation node : derivation.nodes()) {
      if (node instanceof Derivation.Leaf leaf) {
        int first = bindings.openSlots();
        stack.push(
            new Phrase(
                Coindexation.of(
                    leaf.index(), words.get(leaf.index()), leaf.category(), language, bindings),
                first));
        bindings.report(first, none -> {});
      } else if (node instanceof Derivation.Unary unary) {
        Phrase child = stack.pop();
        stack.push(
            new Phrase(
                Coindexation.ofChange(
                    unary.child().category(), child.variables, unary.category(), bindings),
                child.firstSlot));
        bindings.report(child.firstSlot, none -> {});
      } else if (node instanceof Derivation.Binary binary) {
        Phrase right = stack.pop();
        Phrase left = stack.pop();
        var step = new Combination(binary.rule(), binary.category(), binary.headIsLeft());
        stack.push(
            new Phrase(
                Heads.wire(
                    step,
                    binary.left().category(),
                    left.variables,
                    binary.right().category(),
                    right.variables,
                    bindings),
                left.firstSlot));
        bindings.report(left.firstSlot, found::add);
      }
    }
    found.sort(ORDER);
    List<Dependency> distinct = new ArrayList<>(found.size());
    for (Dependency dependency : found) {
      if (distinct.isEmpty() || ORDER.compare(distinct.get(distinct.size() - 1), dependency) != 0) {
        distinct.add(dependency);
      }
    }
    return Collections.unmodifiableList(distinct);
  }
}
