package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final String BARKS = "( (S (NP-SBJ (DT The) (NN dog)) (VP (VBZ barks)) (. .)) )\n";

  /** The second conjunct lacks its verb, which the grammar cannot derive. */
  private static final String GAPPED =
      """
      ( (S (S (NP-SBJ-1 (NNP Ann)) (VP (VBD ate) (NP-2 (NN rice)))) (CC and)
           (S (NP-SBJ=1 (NNP Bo)) (NP=2 (NNS beans)) (NP-TMP=3 (NN today)))) )
      """;

  @TempDir Path folder;

  @Test
  void aTreeBecomesCategoriesTokensAndDependencies() {
    assertThat(Run.of(BARKS, "convert", "--from", "penn", "--to", "stagged").success())
        .isEqualTo("The|DT|NP[nb]/N dog|NN|N barks|VBZ|S[dcl]\\NP .|.|.\n");
    assertThat(Run.of(BARKS, "convert", "--to", "tokens").success()).isEqualTo("The dog barks .\n");
    assertThat(Run.of(BARKS, "convert", "--to", "deps").success())
        .isEqualTo("The_1 NP[nb]/N 1 dog_2\nbarks_3 S[dcl]\\NP 1 dog_2\n\n");
  }

  @Test
  void aFailedTreeLeavesAGapAndIsCountedByCause() {
    Run run = Run.of(BARKS + GAPPED + BARKS, "convert", "--to", "auto");
    assertThat(run.success().lines().filter(line -> line.startsWith("ID=")))
        .containsExactly("ID=1", "ID=3");
    assertThat(run.err().lines())
        .containsExactly(
            "1 failed: a conjunct lacks its verb (gapping)", "converted 2 of 3 sentences");
  }

  @Test
  void numbersRunOnFromFileToFile() throws IOException {
    Files.writeString(folder.resolve("a.mrg"), BARKS);
    Files.writeString(folder.resolve("b.mrg"), BARKS);
    assertThat(Run.of("", "convert", folder).success()).contains("ID=1\n", "ID=2\n");
  }

  @Test
  void autoIsReadBackAsItWasWritten() {
    String auto = Run.of(BARKS, "convert").success();
    assertThat(Run.of(auto, "convert", "--from", "auto").success()).isNotEmpty().isEqualTo(auto);
  }

  @Test
  void emptyInputConvertsNothing() {
    assertThat(Run.of("", "convert")).isEqualTo(new Run(0, "", "converted 0 of 0 sentences\n"));
  }

  @Test
  void aMalformedTreeNamesItsFileAndLineAndLeavesNoOutput() throws IOException {
    Path trees = Files.writeString(folder.resolve("a.mrg"), BARKS + "( (S (NP (NN dog))\n");
    Path out = folder.resolve("a.auto");
    assertThat(Run.of("", "convert", trees, "-o", out).failure(1)).startsWith(trees + ":2: ");
    assertThat(folder.toFile().list()).containsExactly("a.mrg");
  }
}
