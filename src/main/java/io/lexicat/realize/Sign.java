package io.lexicat.realize;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.dependency.Wiring;
import java.util.Arrays;
import java.util.BitSet;

/**
 * An equivalence class of edges: all that the rules need to know of a phrase. It is never changed
 * once made.
 */
final class Sign {
  /** The {@link #conjunction} of a sign that is no conjunct. */
  static final int PLAIN = -1;

  /** The {@link #conjunction} of a conjunct that a comma joins. */
  static final int BY_COMMA = -2;

  final Category category;

  /**
   * For each {@linkplain Wiring part} of the category, a node, an expletive counted up from the
   * last node, or a variable counted from -1 down.
   */
  final int[] indices;

  /** The nodes that the phrase expresses. */
  final BitSet coverage;

  /** The node of a conjunct's conjunction. */
  final int conjunction;

  private final int hash;

  Sign(Category category, int[] indices, BitSet coverage, int conjunction) {
    this.category = category;
    this.indices = indices;
    this.coverage = coverage;
    this.conjunction = conjunction;
    this.hash =
        ((category.hashCode() * 31 + Arrays.hashCode(indices)) * 31 + coverage.hashCode()) * 31
            + conjunction;
  }

  /** The node that heads the phrase, or a negative number. */
  int head() {
    return indices[0];
  }

  /** The index of a functor's outermost argument. */
  int argument() {
    return indices[1 + Wiring.parts(((Functor) category).result())];
  }

  /** Whether a later step can still reach the node. */
  boolean exposes(int node) {
    for (int index : indices) {
      if (index == node) {
        return true;
      }
    }
    return conjunction == node;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sign that
        && hash == that.hash
        && category.equals(that.category)
        && conjunction == that.conjunction
        && Arrays.equals(indices, that.indices)
        && coverage.equals(that.coverage);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
