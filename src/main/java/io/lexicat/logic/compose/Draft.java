package io.lexicat.logic.compose;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.WordOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A logical form under composition. A node's id is its word's position.
 *
 * @param served for each token, the position of the word whose node it is or serves, or {@link
 *     LogicalForm#NONE}
 * @param stop the position of the final mark, or {@link LogicalForm#NONE}
 */
record Draft(LogicalForm form, List<Token> tokens, List<Integer> served, int stop) {
  int position(int node) {
    return Integer.parseInt(form.node(node).id());
  }

  Token token(int node) {
    return tokens.get(position(node));
  }

  /** The node at each position, or {@link LogicalForm#NONE}. */
  int[] nodes() {
    int[] nodes = new int[tokens.size()];
    Arrays.fill(nodes, NONE);
    for (int n = 0; n < form.size(); n++) {
      nodes[position(n)] = n;
    }
    return nodes;
  }

  Draft with(LogicalForm changed) {
    return new Draft(changed, tokens, served, stop);
  }

  WordOrder order() {
    int[] nodes = nodes();
    return new WordOrder(
        form,
        IntStream.range(0, tokens.size())
            .filter(this::counts)
            .mapToObj(
                at ->
                    new WordOrder.Use(
                        served.get(at) == NONE ? NONE : nodes[served.get(at)], nodes[at] != NONE))
            .toList());
  }

  /** Whether a token has a position in the {@link #order}. */
  boolean counts(int at) {
    return at != stop && !tokens.get(at).isComma();
  }
}
