package io.lexicat.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void whatIsHeldWholeIsLimitedByTheHeapAndByAMaximum() {
    assertThat(Limits.Whole.DOCUMENT.charactersIn(512L << 20)).isBetween(200_000, 250_000);
    assertThat(Limits.Whole.DOCUMENT.charactersIn(128L << 20)).isPositive();
    assertThat(Limits.Whole.DOCUMENT.charactersIn(64L << 30)).isEqualTo(10_000_000);
    assertThatThrownBy(() -> Limits.Whole.FILE.require(200_000_001, "a"))
        .hasMessageStartingWith("a: this is over the limit");
  }
}
