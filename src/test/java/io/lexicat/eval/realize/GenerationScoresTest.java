package io.lexicat.eval.realize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.eval.McNemar;
import java.util.List;
import org.junit.jupiter.api.Test;

class GenerationScoresTest {
  private static List<String> tokens(String sentence) {
    return List.of(sentence.split(" ", -1));
  }

  @Test
  void bleuClipsCountsAndPenalizesBrevity() {
    var bleu = new Bleu();
    bleu.add(tokens("a b c d a"), tokens("a b c d e f"));
    assertThat(bleu.score())
        .isCloseTo(
            Math.exp(1 - 6 / 5.0) * Math.pow(4 / 5.0 * 3 / 4 * 2 / 3 * 1 / 2, 0.25), within(1e-12));
  }

  @Test
  void meteorMatchesStemsAndChargesForChunks() {
    var meteor = new Meteor();
    meteor.add(tokens("today Dogs barked"), tokens("dogs bark loudly today"));
    assertThat(meteor.score())
        .isCloseTo(
            10 * 1 * 0.75 / (0.75 + 9 * 1) * (1 - 0.5 * Math.pow(2 / 3.0, 3)), within(1e-12));
  }

  @Test
  void mcNemarsTestHasOneDegreeOfFreedom() {
    var test = new McNemar(15, 5);
    assertThat(test.chiSquared()).isCloseTo(4.05, within(1e-12));
    assertThat(test.p()).isCloseTo(0.04417, within(1e-5));
    assertThat(new McNemar(0, 0).p()).isEqualTo(1);
  }
}
