package io.lexicat.learn.ngram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KatzTest {
  @Property(tries = 200, seed = "1")
  void everyDistributionSumsToOneAndRulesNothingOut(@ForAll long seed) {
    Random random = new Random(seed);
    int outcomes = 1 + random.nextInt(12);
    int length = random.nextInt(4);
    var counts = new KatzCounts(outcomes, length);
    for (int left = random.nextInt(400); left > 0; left--) {
      counts.add(random.nextInt(1 + random.nextInt(outcomes)), random.ints(length, 0, 4).toArray());
    }
    Katz.Distribution distribution = counts.estimate().given(random.ints(length, 0, 5).toArray());
    double[] probabilities =
        IntStream.range(0, outcomes).mapToDouble(distribution::probability).toArray();
    assertThat(Arrays.stream(probabilities).sum()).isCloseTo(1, within(1e-4));
    assertThat(Arrays.stream(probabilities).min().orElseThrow()).isPositive();
  }

  @Test
  void discountsAreGoodTurings() {
    int[] times = {0, 120, 40, 20, 12, 8, 5};
    int[] counts =
        IntStream.rangeClosed(1, 6)
            .flatMap(r -> IntStream.generate(() -> r).limit(times[r]))
            .toArray();
    // Katz's formula with k = 5: (2 * 40 / 120 - 6 * 5 / 120) / (1 - 6 * 5 / 120).
    assertThat(KatzCounts.discounts(counts)[1]).isCloseTo(5.0 / 9, within(1e-9));
  }
}
