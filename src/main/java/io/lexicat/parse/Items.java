package io.lexicat.parse;

import io.lexicat.ccg.Derivation;
import java.util.Arrays;

/**
 * The items of an {@link AStar} search, by their numbers. An item is a sign over a span, with its
 * head and one way to derive it. The arrays serve one sentence after another.
 */
final class Items {
  static final int NONE = -1;

  int[] starts = new int[1024];
  int[] ends = new int[starts.length];
  int[] heads = new int[starts.length];
  int[] signs = new int[starts.length];

  /** How much more the item costs than its words' cheapest categories and attachments. */
  int[] costs = new int[starts.length];

  /** That, and the estimate of what lies outside. */
  int[] totals = new int[starts.length];

  /** The children. A word has none, and a unary rule's result only the left. */
  private int[] lefts = new int[starts.length];

  private int[] rights = new int[starts.length];

  /** The step's place among those of the children's signs. */
  private int[] steps = new int[starts.length];

  /** For a finished item, the one that was finished before it in its cell. */
  int[] earlier = new int[starts.length];

  int size;

  static int cell(int start, int end) {
    return end * (end - 1) / 2 + start;
  }

  int add(int start, int end, int head, Sign sign, int cost, int total) {
    if (size == starts.length) {
      grow();
    }
    starts[size] = start;
    ends[size] = end;
    heads[size] = head;
    signs[size] = sign.id;
    costs[size] = cost;
    totals[size] = total;
    lefts[size] = NONE;
    return size++;
  }

  void derive(int item, int step, int left, int right) {
    steps[item] = step;
    lefts[item] = left;
    rights[item] = right;
  }

  private void grow() {
    starts = Arrays.copyOf(starts, 2 * size);
    ends = Arrays.copyOf(ends, 2 * size);
    heads = Arrays.copyOf(heads, 2 * size);
    signs = Arrays.copyOf(signs, 2 * size);
    costs = Arrays.copyOf(costs, 2 * size);
    totals = Arrays.copyOf(totals, 2 * size);
    lefts = Arrays.copyOf(lefts, 2 * size);
    rights = Arrays.copyOf(rights, 2 * size);
    steps = Arrays.copyOf(steps, 2 * size);
    earlier = Arrays.copyOf(earlier, 2 * size);
  }

  Derivation derivation(int item, Grammar grammar) {
    int left = lefts[item];
    if (left == NONE) {
      return new Derivation.Leaf(grammar.sign(signs[item]).category, starts[item]);
    }
    Sign first = grammar.sign(signs[left]);
    int right = rights[item];
    if (right == NONE) {
      return new Derivation.Unary(
          first.changes[steps[item]].combination(), derivation(left, grammar));
    }
    Step step = grammar.steps(first.id, grammar.sign(signs[right]))[steps[item]];
    return new Derivation.Binary(
        step.combination(), derivation(left, grammar), derivation(right, grammar));
  }
}
