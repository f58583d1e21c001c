package io.lexicat.extract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MergeKeyTest {
  @Test
  void aGreekLetterIsTheSameAsItsName() {
    assertThat(MergeKey.ofName("TGF-β")).isEqualTo(MergeKey.ofName("TGF-beta"));
    assertThat(MergeKey.ofName("Interferon λ")).isEqualTo(MergeKey.ofName("interferon lambda"));
    assertThat(MergeKey.ofName("TGF-α")).isNotEqualTo(MergeKey.ofName("TGF-β"));
  }
}
