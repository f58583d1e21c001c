package io.lexicat.render;

import io.lexicat.ccg.Derivation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Lays a derivation out in the textbook style: each step in a row under those that it joins. */
public final class DerivationRows {
  private DerivationRows() {}

  /** A node over the words from {@code first} to {@code last}, so many rows down. */
  public record Step(Derivation node, int first, int last, int row) {}

  /** Each step after those that it joins. Nothing joins fragments. */
  public static List<Step> of(Derivation derivation) {
    List<Step> steps = new ArrayList<>();
    Deque<Step> done = new ArrayDeque<>();
    for (Derivation fragment : derivation.fragments()) {
      for (Derivation node : fragment.nodes()) {
        if (node instanceof Derivation.Leaf leaf) {
          done.push(new Step(node, leaf.index(), leaf.index(), 0));
        } else {
          Step right = done.pop();
          Step left = node instanceof Derivation.Binary ? done.pop() : right;
          done.push(new Step(node, left.first, right.last, Math.max(left.row, right.row) + 1));
        }
        steps.add(done.element());
      }
    }
    return steps;
  }
}
