package io.lexicat.parse;

import io.lexicat.score.CostModel;
import io.lexicat.score.Factors;
import java.util.Arrays;

/**
 * What the attachments outside a phrase must cost at least, beyond each word's cheapest.
 *
 * <p>Yoshikawa, Noji and Matsumoto (2017, section 3) give each word outside its best head. But of a
 * finished phrase only the head takes more dependents, and the head itself must attach outside.
 * Charging for both still never overestimates, and it holds back each phrase that was closed too
 * early. The arrays serve one sentence after another.
 */
final class OutsideEstimate {
  private static final int NO_WORD = -1;
  private static final int UNKNOWN = -1;

  /** No attachment costs more, so that no sum overflows. */
  private static final int DEAREST = 100 * Factors.UNIT;

  /** The row of a word has a column for the root, and then one for each word. */
  private int stride;

  /** By row and column: how much more than its cheapest the attachment costs. */
  private int[] regrets = {};

  /** By row and a span's start: the least regret of the root and the words before that. */
  private int[] before = {};

  /** By row and a span's end: the least regret of the words from there on. */
  private int[] after = {};

  /** By word: the head of its cheapest attachment. */
  private int[] best = {};

  /** By cell: where its list begins in {@link #cutOff}. */
  private int[] lists = {};

  /**
   * Lists of the words outside a span whose best head is inside, each with its least regret
   * outside, up to {@link #NO_WORD}.
   */
  private int[] cutOff = new int[1024];

  private int used;
  private long floor;

  void reset(CostModel costs, int length) {
    stride = length + 1;
    if (length > best.length) {
      best = new int[length];
      regrets = new int[length * stride];
      before = new int[regrets.length];
      after = new int[regrets.length];
      lists = new int[Items.cell(0, stride)];
    }
    Arrays.fill(lists, 0, Items.cell(0, stride), UNKNOWN);
    used = 0;
    floor = 0;
    for (int word = 0; word < length; word++) {
      fillRow(costs, word);
    }
  }

  private void fillRow(CostModel costs, int word) {
    int row = word * stride;
    int least = Integer.MAX_VALUE;
    for (int column = 0; column < stride; column++) {
      int cost = Math.min(DEAREST, (int) (Factors.UNIT * costs.attachment(word, column - 1)));
      regrets[row + column] = cost;
      if (cost < least) {
        least = cost;
        best[word] = column - 1;
      }
    }
    floor += least;
    for (int column = 0, seen = DEAREST; column < stride; column++) {
      regrets[row + column] -= least;
      seen = Math.min(seen, regrets[row + column]);
      before[row + column] = seen;
    }
    for (int column = stride - 1, seen = DEAREST; column >= 0; column--) {
      after[row + column] = seen;
      seen = Math.min(seen, regrets[row + column]);
    }
  }

  /** The sum of the words' cheapest attachments. */
  long floor() {
    return floor;
  }

  /** Takes a head as {@link CostModel#attachment} does. */
  int regret(int dependent, int head) {
    return regrets[dependent * stride + head + 1];
  }

  /** The estimate for a phrase, which may yet be absorbed if it is a mark. */
  int of(int start, int end, int head, boolean mark) {
    int estimate = outside(head, start, end);
    estimate = mark ? Math.min(estimate, regret(head, head)) : estimate;
    if (end - start > 1) {
      for (int i = list(start, end); cutOff[i] != NO_WORD; i += 2) {
        estimate += Math.min(cutOff[i + 1], regret(cutOff[i], head));
      }
    }
    return estimate;
  }

  private int outside(int word, int start, int end) {
    return Math.min(before[word * stride + start], after[word * stride + end]);
  }

  private int list(int start, int end) {
    int cell = Items.cell(start, end);
    if (lists[cell] == UNKNOWN) {
      if (used + 2 * stride > cutOff.length) {
        cutOff = Arrays.copyOf(cutOff, 2 * (used + 2 * stride));
      }
      lists[cell] = used;
      addCutOff(0, start, start, end);
      addCutOff(end, stride - 1, start, end);
      cutOff[used++] = NO_WORD;
    }
    return lists[cell];
  }

  private void addCutOff(int from, int to, int start, int end) {
    for (int word = from; word < to; word++) {
      if (best[word] >= start && best[word] < end) {
        cutOff[used++] = word;
        cutOff[used++] = outside(word, start, end);
      }
    }
  }
}
