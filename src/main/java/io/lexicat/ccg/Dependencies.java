package io.lexicat.ccg;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Reads the predicate-argument dependencies off a derivation. */
public final class Dependencies {
  private static final Comparator<Dependency> ORDER =
      Comparator.comparingInt(Dependency::head)
          .thenComparingInt(Dependency::slot)
          .thenComparingInt(Dependency::argument);

  private Dependencies() {}

  /** The dependencies, the long-range ones too, in order of head, slot and argument. */
  public static List<Dependency> of(Derivation derivation, List<String> words) {
    Set<Dependency> found = new TreeSet<>(ORDER);
    Deque<Heads> stack = new ArrayDeque<>();
    for (Derivation node : derivation.nodes()) {
      if (node instanceof Derivation.Leaf leaf) {
        stack.push(Heads.ofWord(leaf.index(), words.get(leaf.index()), leaf.category()));
      } else if (node instanceof Derivation.Unary unary) {
        stack.push(stack.pop().change(unary.category()));
      } else if (node instanceof Derivation.Binary binary) {
        Heads right = stack.pop();
        var step = new Combination(binary.rule(), binary.category(), binary.headIsLeft());
        stack.push(Heads.combine(step, stack.pop(), right, found::add));
      }
    }
    return List.copyOf(found);
  }
}
