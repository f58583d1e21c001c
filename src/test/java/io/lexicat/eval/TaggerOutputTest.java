package io.lexicat.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.Tagger;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaggerOutputTest {
  private static final Tagger TAGGER =
      (sentence, beta) ->
          List.of(
              new TagChoices(List.of(new ScoredTag("N", 0.8), new ScoredTag("NP", 0.2, 50))),
              new TagChoices(List.of(new ScoredTag("S", 0.5), new ScoredTag("PP", 0.01))));

  private static final TaggerOutput OUTPUT =
      TaggerOutput.ofSupertags(
          TAGGER,
          TaggerOutput::goldPos,
          List.of(
              new TaggedSentence(List.of("a", "b"), List.of("X", "X"), List.of("NP", "S")),
              new TaggedSentence(List.of("unconverted"), List.of("X"), List.of())),
          0.001,
          new Workers(1));

  @Test
  void wordIsRightWhenAnyOfItsTagsIs() {
    assertThat(OUTPUT.best()).isEqualTo(new TagScore(2, 1, 2, 1, 0));
    assertThat(OUTPUT.within(0.1, 100)).isEqualTo(new TagScore(2, 2, 3, 1, 1));
  }

  @Test
  void dictionaryCutoffRemovesTagsAboveItsLevel() {
    assertThat(OUTPUT.within(0.1, 20).accuracy()).isEqualTo(50);
  }

  @Test
  void budgetGetsTheWidestBetaThatKeepsToIt() {
    assertThat(OUTPUT.betaFor(1.5)).isCloseTo(0.02, within(1e-4));
  }
}
