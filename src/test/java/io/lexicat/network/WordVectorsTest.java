package io.lexicat.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class WordVectorsTest {
  /** The training package's tests read the same file. */
  @Test
  void aWordHasTheFeaturesThatTrainingGaveIt() throws IOException {
    assertThat(Files.readAllLines(Path.of("src/test/resources/word-features.tsv")))
        .isNotEmpty()
        .allSatisfy(
            line -> {
              String[] fields = line.split("\t", -1);
              assertThat(WordVectors.features(fields[0])).containsExactly(fields[2].split(" ", -1));
            });
  }
}
