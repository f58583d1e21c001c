package io.lexicat.realize.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DetokenizerTest {
  @Test
  void tokensAreJoinedWithOrdinarySpacing() {
    assertThat(
            Detokenizer.join(
                List.of("Kim 's \" cure \" ( $ 5 , 10 % ) - no !".split(" ", -1)),
                List.of("NNP POS `` NN '' -LRB- $ CD , CD NN -RRB- : UH .".split(" ", -1))))
        .isEqualTo("Kim's \"cure\" ($5, 10%) - no!");
  }
}
