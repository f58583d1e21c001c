package io.lexicat.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PiecesTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  private static Pieces pieces(String table) throws IOException {
    return table.equals("byte-pairs")
        ? ((TransformerEncoder) Network.load(Network.SHIPPED).encoder).pieces
        : new WordPieces(
            List.of(Files.readString(RESOURCES.resolve("word-pieces.txt")).split("\\s+")));
  }

  /** The training package's tests hold the same files to Hugging Face's tokenizers. */
  @ParameterizedTest
  @ValueSource(strings = {"word-pieces", "byte-pairs"})
  void aWordHasThePiecesThatItHadInTraining(String table) throws IOException {
    Pieces pieces = pieces(table);
    assertThat(Files.readAllLines(RESOURCES.resolve(table + ".tsv")))
        .hasSizeGreaterThan(30)
        .allSatisfy(
            line -> {
              String[] fields = line.split("\t", -1);
              assertThat(pieces.of(fields[0]))
                  .as(fields[0])
                  .isEqualTo(Stream.of(fields[1].split(" ", -1)).map(Integer::valueOf).toList());
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"word-pieces", "byte-pairs"})
  void anyWordHasFromOneToFourPieces(String table) throws IOException {
    Pieces pieces = pieces(table);
    assertThat(List.of("", " ", "\0", "\uD800", "x".repeat(100_000), "a-".repeat(50_000)))
        .allSatisfy(word -> assertThat(pieces.of(word)).hasSizeBetween(1, 2 * Pieces.KEPT));
  }
}
