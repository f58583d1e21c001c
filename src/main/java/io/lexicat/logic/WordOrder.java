package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import java.util.Arrays;
import java.util.List;

/**
 * Where the words and phrases of a logical form stand in a sentence. Commas and the final mark are
 * not counted.
 */
public final class WordOrder {
  private final LogicalForm form;
  private final int[] positions;
  private final int[] firsts;
  private final int[] lasts;

  /**
   * What a token is to the form.
   *
   * @param node the node that it says or serves. An expletive has {@link LogicalForm#NONE}, and
   *     goes with the next token
   * @param own whether it is that node's word, and no function word
   */
  public record Use(int node, boolean own) {}

  public WordOrder(LogicalForm form, List<Use> tokens) {
    this.form = form;
    positions = new int[form.size()];
    firsts = new int[form.size()];
    lasts = new int[form.size()];
    Arrays.fill(positions, NONE);
    Arrays.fill(firsts, Integer.MAX_VALUE);
    Arrays.fill(lasts, NONE);
    int node = NONE;
    for (int at = tokens.size() - 1; at >= 0; at--) {
      Use use = tokens.get(at);
      node = form.has(use.node) ? use.node : node;
      if (node != NONE) {
        widen(node, at, at);
        positions[node] = use.own ? at : positions[node];
      }
    }
    for (int n = form.size() - 1; n >= form.roots(); n--) {
      widen(form.parent(n).orElseThrow().head(), firsts[n], lasts[n]);
    }
  }

  private void widen(int node, int first, int last) {
    firsts[node] = Math.min(firsts[node], first);
    lasts[node] = Math.max(lasts[node], last);
  }

  public LogicalForm form() {
    return form;
  }

  /** Whether there is such a node, and the sentence has its word. */
  public boolean says(int node) {
    return form.has(node) && positions[node] != NONE;
  }

  public int position(int node) {
    return positions[node];
  }

  /** Whether the sentence has the words of both nodes, in this order. */
  public boolean precedes(int node, int other) {
    return says(node) && says(other) && positions[node] < positions[other];
  }

  /** The position of the first word in the tree under a node. */
  public int first(int node) {
    return firsts[node];
  }

  public int last(int node) {
    return lasts[node];
  }
}
