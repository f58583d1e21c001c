package io.lexicat.learn.ngram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KneserNeyTest {
  private static final int EVENTS = 7;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void everyContextsProbabilitiesSumToOne(int seed) {
    Random random = new Random(seed);
    var counts = new KneserNey();
    LongStream.range(0, EVENTS).forEach(event -> counts.add(event, 0, 0));
    for (int i = 0; i < 60 * seed; i++) {
      counts.add(
          random.nextInt(1 + random.nextInt(EVENTS)),
          random.longs(1 + random.nextInt(3), 0, 4).toArray());
    }
    BackoffModel model = counts.estimate(seed % 2 == 0 ? 20 : 1000);
    for (int i = 0; i < 50; i++) {
      long[] context = random.longs(random.nextInt(4), 0, 5).toArray();
      // The last event was never seen.
      assertThat(
              LongStream.rangeClosed(0, EVENTS)
                  .mapToDouble(event -> Math.exp(model.logProbability(event, context)))
                  .sum())
          .isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void aWordThatFollowsManyBeatsOneThatOftenFollowsOne() {
    var counts = new KneserNey();
    LongStream.range(0, 20).forEach(i -> counts.add(1, 100));
    LongStream.range(0, 5).forEach(before -> counts.add(2, before));
    BackoffModel model = counts.estimate(1000);
    assertThat(model.logProbability(2, 999)).isGreaterThan(model.logProbability(1, 999));
    assertThat(model.logProbability(1, 100)).isGreaterThan(model.logProbability(2, 100));
  }
}
