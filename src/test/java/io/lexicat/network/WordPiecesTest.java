package io.lexicat.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordPiecesTest {
  private static final WordPieces SHIPPED =
      ((TransformerEncoder) Network.load(Network.SHIPPED).encoder).pieces;

  /** The training package's tests hold the same file to Hugging Face's tokenizer. */
  @Test
  void aWordHasThePiecesThatItHadInTraining() throws IOException {
    assertThat(Files.readAllLines(Path.of("src/test/resources/word-pieces.tsv")))
        .hasSizeGreaterThan(30)
        .allSatisfy(
            line -> {
              String[] fields = line.split("\t", -1);
              assertThat(SHIPPED.of(fields[0]))
                  .as(fields[0])
                  .isEqualTo(Stream.of(fields[1].split(" ", -1)).map(Integer::valueOf).toList());
            });
  }

  @Test
  void anyWordHasFromOneToFourPieces() {
    assertThat(List.of("", " ", "\0", "\uD800", "x".repeat(100_000), "a-".repeat(50_000)))
        .allSatisfy(word -> assertThat(SHIPPED.of(word)).hasSizeBetween(1, 2 * WordPieces.KEPT));
  }
}
