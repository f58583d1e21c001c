package io.lexicat.network;

import java.util.Arrays;

/**
 * The log probability that each token hangs from each other: a dot product of their projections
 * (Dozat and Manning 2017), plus a term for their distance.
 */
final class Attachments {

  private final int length;

  /** A row for each token. Column 0 is for the root, and column {@code h + 1} for token h. */
  private final float[] scores;

  /** The product of two places' projections, already divided by the root of their width. */
  @FunctionalInterface
  interface Products {
    float of(int dependent, int head);

    /** Takes for each place its vector as a dependent and then as a head. */
    static Products of(Matrix projections) {
      int width = projections.width() / 2;
      float[] values = projections.values();
      float scale = (float) (1 / Math.sqrt(width));
      return (dependent, head) -> {
        int left = projections.start(dependent);
        int right = projections.start(head) + width;
        // Four sums do not wait for each other.
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        int i = 0;
        for (; i + 3 < width; i += 4) {
          a += values[left + i] * values[right + i];
          b += values[left + i + 1] * values[right + i + 1];
          c += values[left + i + 2] * values[right + i + 2];
          d += values[left + i + 3] * values[right + i + 3];
        }
        for (; i < width; i++) {
          a += values[left + i] * values[right + i];
        }
        return (a + b + c + d) * scale;
      };
    }
  }

  /**
   * Takes the tokens' first words as {@link Encoding#scorers} does.
   *
   * @param distances by the head's place less the dependent's, from the furthest left to the
   *     furthest right; then the root's
   */
  Attachments(Products products, Matrix distances, int[] starts) {
    length = starts.length - 1;
    scores = new float[length * (length + 1)];
    boolean plain = true;
    for (int token = 0; token <= length; token++) {
      plain &= starts[token] == token;
    }
    for (int dependent = 0; dependent < length; dependent++) {
      int row = dependent * (length + 1);
      for (int head = -1; head < length; head++) {
        scores[row + head + 1] =
            plain
                ? score(products, distances.values(), dependent + 1, head + 1)
                : best(products, distances.values(), starts, dependent, head);
      }
      Matrix.normalize(scores, row, row + length + 1);
    }
  }

  /** A token of several words attaches as the one of them that does so best. */
  private static float best(
      Products products, float[] distances, int[] starts, int dependent, int head) {
    float best = Float.NEGATIVE_INFINITY;
    for (int d = starts[dependent] + 1; d <= last(starts, dependent); d++) {
      for (int h = head < 0 ? 0 : starts[head] + 1; h <= last(starts, head); h++) {
        if (head != dependent || h == d) {
          best = Math.max(best, score(products, distances, d, h));
        }
      }
    }
    return best;
  }

  /** The last place of a token. One without a word of its own counts as the word after it. */
  private static int last(int[] starts, int token) {
    return token < 0 ? 0 : Math.max(starts[token + 1], starts[token] + 1);
  }

  static float score(Products products, float[] distances, int dependent, int head) {
    int reach = distances.length / 2 - 1;
    int distance =
        head == 0
            ? distances.length - 1
            : reach + Math.max(-reach, Math.min(reach, head - dependent));
    return products.of(dependent, head) + distances[distance];
  }

  /** A mark that is absorbed hangs from itself. */
  float of(int dependent, int head) {
    return scores[dependent * (length + 1) + head + 1];
  }

  /** A token's log probabilities: the root's, and then each token's. */
  float[] of(int dependent) {
    return Arrays.copyOfRange(scores, dependent * (length + 1), (dependent + 1) * (length + 1));
  }

  float ofRoot(int token) {
    return of(token, -1);
  }
}
