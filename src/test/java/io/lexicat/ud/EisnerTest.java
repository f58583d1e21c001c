package io.lexicat.ud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EisnerTest {
  static List<float[]> rows(int count, int width, Random random) {
    List<float[]> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      rows.add(new float[width]);
      for (int j = 0; j < width; j++) {
        rows.get(i)[j] = -5 * random.nextFloat();
      }
    }
    return rows;
  }

  private static boolean isUnder(int word, int ancestor, int[] heads) {
    int above = word;
    for (int steps = 0; steps <= heads.length && above != 0 && above != ancestor; steps++) {
      above = heads[above - 1];
    }
    return above == ancestor;
  }

  private static boolean isProjectiveTree(int[] heads) {
    return Arrays.stream(heads).filter(head -> head == 0).count() == 1
        && IntStream.rangeClosed(1, heads.length)
            .allMatch(
                word -> {
                  int head = heads[word - 1];
                  return isUnder(word, 0, heads)
                      && IntStream.range(Math.min(word, head) + 1, Math.max(word, head))
                          .allMatch(between -> isUnder(between, head, heads));
                });
  }

  private static double score(int[] heads, List<float[]> scores) {
    return IntStream.range(0, heads.length)
        .mapToDouble(word -> scores.get(word)[heads[word]])
        .sum();
  }

  private static double bestOfAll(int[] heads, int word, List<float[]> scores) {
    if (word == heads.length) {
      return isProjectiveTree(heads) ? score(heads, scores) : Double.NEGATIVE_INFINITY;
    }
    double best = Double.NEGATIVE_INFINITY;
    for (heads[word] = 0; heads[word] <= heads.length; heads[word]++) {
      best = Math.max(best, bestOfAll(heads, word + 1, scores));
    }
    return best;
  }

  @Test
  void noProjectiveTreeScoresMore() {
    var random = new Random(5);
    for (int trial = 0; trial < 60; trial++) {
      int length = 1 + trial % 5;
      List<float[]> scores = rows(length, length + 1, random);

      int[] heads = Eisner.heads(scores);

      assertThat(isProjectiveTree(heads)).isTrue();
      assertThat(score(heads, scores))
          .isCloseTo(bestOfAll(new int[length], 0, scores), within(1e-4));
    }
  }
}
