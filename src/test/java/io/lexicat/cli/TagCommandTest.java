package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TagCommandTest {
  @TempDir Path folder;

  @Test
  void wordsGetTheirBestPosTagsAndSupertags() {
    assertThat(Run.of("The dog barked.", "tag").success())
        .isEqualTo("The|DT|NP[nb]/N dog|NN|N barked|VBD|S[dcl]\\NP .|.|.\n");
    assertThat(Run.of("The dog barked.", "tag", "--model", "pos").success())
        .isEqualTo("The|DT dog|NN barked|VBD .|.\n");
  }

  @Test
  void aSmallerBetaAddsTagsAfterTheBest() {
    List<String> best =
        Run.of("Time flies", "tag", "--model", "en", "--to", "tsv").success().lines().toList();
    List<String> more =
        Run.of("Time flies", "tag", "--model", "en", "--to", "tsv", "--beta", "0.001")
            .success()
            .lines()
            .toList();
    assertThat(best.get(1).split("\t", -1)).hasSize(2);
    assertThat(more.get(1)).startsWith(best.get(1) + "\t");
  }

  @Test
  void theTagsThatAreAskedForArePredictedAndNotCopied() {
    assertThat(Run.of("The|DT|PP dog|NNP|PP barked|VBD|PP", "tag", "--from", "stagged").success())
        .contains("dog|NNP|")
        .doesNotContain("|PP");
    assertThat(Run.of("The|VB dog|VB", "tag", "--from", "tagged", "--model", "pos").success())
        .isEqualTo("The|DT dog|NN\n");
  }

  @Test
  void aModelIsFoundByItsPathAndRefusedWhenDamaged() throws IOException {
    byte[] bytes;
    try (InputStream in = getClass().getResourceAsStream("/io/lexicat/models/pos.model")) {
      bytes = in.readAllBytes();
    }
    Path copy = Files.write(folder.resolve("my copy.model"), bytes);
    assertThat(Run.of("The dog", "tag", "--model", copy).success()).isEqualTo("The|DT dog|NN\n");

    Path cut = Files.write(folder.resolve("cut.model"), Arrays.copyOf(bytes, bytes.length / 2));
    assertThat(Run.of("The dog", "tag", "--model", cut).failure(1))
        .startsWith(cut + ": ")
        .contains("cut short");
  }

  @Test
  void aMissingModelIsNamed() {
    Path missing = folder.resolve("none.model");
    assertThat(Run.of("Hello", "tag", "--model", missing).failure(1))
        .startsWith(missing + ": no such model");
  }

  @Test
  void wrongUsageExitsWithTwo() {
    assertThat(Run.of("", "tag", "--beta", "2").failure(2)).startsWith("--beta takes");
    assertThat(Run.of("", "tag", "--threads", "0").failure(2)).startsWith("--threads takes");
    assertThat(Run.of("", "tag", "--to", "auto").failure(2))
        .contains("stagged, tsv, json, conllu, xmi");
    assertThat(Run.of("", "tag", "--from", "pdf").failure(2)).contains("text, lines, tokens");
  }
}
