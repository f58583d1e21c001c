package io.lexicat.realize;

import io.lexicat.ccg.dependency.Wiring;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Unifies the indices of a step's children under its wiring. */
final class Unification {
  private static final int FREE = -1;

  private final Wiring wiring;
  private final int[] parents;
  private final int[] nodes;
  private int used;
  private boolean clash;

  Unification(Wiring wiring, int[] left, int[] right) {
    this.wiring = wiring;
    used = wiring.variables();
    parents = new int[used + left.length + right.length];
    nodes = new int[parents.length];
    Arrays.setAll(parents, variable -> variable);
    Arrays.fill(nodes, FREE);
    take(left, wiring::left);
    take(right, wiring::right);
  }

  private void take(int[] indices, IntUnaryOperator wire) {
    for (int part = 0; part < indices.length && !clash; part++) {
      int variable = find(wire.applyAsInt(part));
      if (indices[part] >= 0) {
        bind(variable, indices[part]);
      } else {
        int own = find(used - 1 - indices[part]);
        parents[own] = variable;
        if (nodes[own] != FREE) {
          bind(variable, nodes[own]);
        }
      }
    }
    used += indices.length;
  }

  /** Requires a part of the result to be a node. */
  Unification with(int part, int node) {
    bind(find(wiring.result(part)), node);
    return this;
  }

  /** The result's indices, with the variables numbered as they come; null if two nodes clashed. */
  int @Nullable [] result() {
    if (clash) {
      return null;
    }
    int[] indices = new int[wiring.resultParts()];
    int variables = 0;
    for (int part = 0; part < indices.length; part++) {
      int root = find(wiring.result(part));
      if (nodes[root] == FREE) {
        nodes[root] = FREE - ++variables;
      }
      indices[part] = nodes[root] >= 0 ? nodes[root] : nodes[root] - FREE;
    }
    return indices;
  }

  private void bind(int root, int node) {
    clash |= nodes[root] != FREE && nodes[root] != node;
    nodes[root] = node;
  }

  private int find(int variable) {
    int root = variable;
    while (parents[root] != root) {
      root = parents[root];
    }
    return root;
  }
}
