package io.lexicat.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.eval.SegmentationScore.Matches;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class SegmentationScoreTest {
  @Test
  void tokensAndBoundariesAreCountedByTheirOffsets() {
    TextInput raw = new TextInput("raw", "A far-off “bell” It rang.");
    List<List<Span>> gold =
        WordAligner.align(
            raw,
            List.of(
                List.of("A", "far", "-", "off", "``", "bell", "''"), List.of("It", "rang", ".")));
    SegmentationScore score = SegmentationScore.of(English.LANGUAGE.segmenter(), raw.text(), gold);
    assertThat(score)
        .isEqualTo(
            new SegmentationScore(
                new Matches(7, 8, 10), new Matches(3, 3, 3), new Matches(1, 1, 2)));
    assertThat(score.tokens().f1()).isEqualTo(14.0 / 18);
  }

  @Test
  void textOfOtherTreesIsRefused() {
    assertThatThrownBy(
            () ->
                WordAligner.align(new TextInput("raw", "It\nrang"), List.of(List.of("It", "fell"))))
        .hasMessageStartingWith("raw:2: the trees have 'fell'");
  }

  @Test
  @EnabledIfSystemProperty(named = "lexicat.shared", matches = ".+")
  void webTextIsTokenizedAsItsTreebankHasIt() {
    TextInput ewt =
        TextInput.read(Path.of(System.getProperty("lexicat.shared"), "data/ewt/dev.conllu"));
    SegmentationScore score =
        SegmentationScore.of(English.LANGUAGE.segmenter(), InputFormat.CONLLU.read(ewt));
    assertThat(score.unhyphenatedTokens().f1()).isGreaterThan(0.98);
  }
}
