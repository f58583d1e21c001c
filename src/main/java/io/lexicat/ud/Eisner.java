package io.lexicat.ud;

import java.util.List;

/**
 * Finds the best projective tree that has one root, in cubic time (Eisner 1996). It is skipped
 * where each word's best head already gives such a tree.
 */
final class Eisner {
  /**
   * By head and then the far end: the best score of a head's finished half, and where it was split.
   */
  private final float[][] complete;

  private final int[][] completeSplit;

  /** By head and then dependent: the same for an arc with all that lies under it. */
  private final float[][] arcs;

  private final int[][] arcSplit;
  private final int[] heads;

  private Eisner(int length) {
    complete = new float[length][length];
    completeSplit = new int[length][length];
    arcs = new float[length][length];
    arcSplit = new int[length][length];
    heads = new int[length];
  }

  /**
   * Each word's head, from 1, or 0 for the root.
   *
   * @param scores for each word, its score as the root and then under each word
   */
  static int[] heads(List<float[]> scores) {
    int[] favourites = favourites(scores);
    if (isProjectiveTree(favourites)) {
      return favourites;
    }
    int length = scores.size();
    var chart = new Eisner(length);
    for (int width = 1; width < length; width++) {
      for (int left = 0; left + width < length; left++) {
        chart.join(left, left + width, scores);
        chart.finish(left, left + width);
        chart.finish(left + width, left);
      }
    }
    int root = 0;
    float best = Float.NEGATIVE_INFINITY;
    for (int word = 0; word < length; word++) {
      float score =
          scores.get(word)[0] + chart.complete[word][0] + chart.complete[word][length - 1];
      if (score > best) {
        best = score;
        root = word;
      }
    }
    chart.read(root, 0);
    chart.read(root, length - 1);
    return chart.heads;
  }

  private static int[] favourites(List<float[]> scores) {
    int[] heads = new int[scores.size()];
    for (int word = 0; word < heads.length; word++) {
      float[] row = scores.get(word);
      for (int head = 1; head < row.length; head++) {
        heads[word] = head != word + 1 && row[head] > row[heads[word]] ? head : heads[word];
      }
    }
    return heads;
  }

  /**
   * Whether the words can be taken off a stack, each after its dependents, until one root is left.
   */
  private static boolean isProjectiveTree(int[] heads) {
    int[] waiting = new int[heads.length + 1];
    for (int head : heads) {
      waiting[head]++;
    }
    int[] stack = new int[heads.length];
    int size = 0;
    for (int word = 1; word <= heads.length; word++) {
      stack[size++] = word;
      while (size > 1) {
        int left = stack[size - 2];
        int right = stack[size - 1];
        boolean leftward = heads[left - 1] == right && waiting[left] == 0;
        if (!leftward && (heads[right - 1] != left || waiting[right] > 0)) {
          break;
        }
        stack[--size - 1] = leftward ? right : left;
        waiting[stack[size - 1]]--;
      }
    }
    return size == 1 && heads[stack[0] - 1] == 0;
  }

  private void join(int left, int right, List<float[]> scores) {
    float best = Float.NEGATIVE_INFINITY;
    int split = left;
    for (int last = left; last < right; last++) {
      float score = complete[left][last] + complete[right][last + 1];
      if (score > best) {
        best = score;
        split = last;
      }
    }
    arcs[left][right] = best + scores.get(right)[left + 1];
    arcs[right][left] = best + scores.get(left)[right + 1];
    arcSplit[left][right] = split;
    arcSplit[right][left] = split + 1;
  }

  private void finish(int head, int end) {
    int step = end > head ? 1 : -1;
    complete[head][end] = Float.NEGATIVE_INFINITY;
    completeSplit[head][end] = end;
    for (int dependent = head + step; dependent != end + step; dependent += step) {
      float score = arcs[head][dependent] + complete[dependent][end];
      if (score > complete[head][end]) {
        complete[head][end] = score;
        completeSplit[head][end] = dependent;
      }
    }
  }

  private void read(int head, int end) {
    if (head != end) {
      int dependent = completeSplit[head][end];
      int split = arcSplit[head][dependent];
      heads[dependent] = head + 1;
      read(head, split);
      read(dependent, split + (end > head ? 1 : -1));
      read(dependent, end);
    }
  }
}
