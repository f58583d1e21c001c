package io.lexicat.learn.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.LexicatException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFormatTest {
  private static final List<String> WORDS = List.of("naïve", "", "語");

  private final ModelFormat<List<String>> format = format("word list", 2);

  private static ModelFormat<List<String>> format(String kind, int version) {
    return new ModelFormat<>(kind, version, (in, found) -> in.readStrings());
  }

  private static Path save(ModelFormat<List<String>> format, Path folder) {
    Path file = folder.resolve("my words.model");
    format.save(file, out -> out.writeStrings(WORDS));
    return file;
  }

  private void assertRefused(Path file, String reason) {
    assertThatThrownBy(() -> format.load(file.toString()))
        .isInstanceOf(LexicatException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContainingAll(reason, "; ")
        .hasMessageNotContaining("\n");
  }

  @Test
  void modelIsLoadedOnceUnderAnyOfItsNames(@TempDir Path folder) {
    Path file = save(format, folder);
    assertThat(format.load(file.toString()))
        .isEqualTo(WORDS)
        .isSameAs(format.load(file.toUri().toString()));
  }

  @Test
  void replacedFileIsReadAgain(@TempDir Path folder) {
    Path file = save(format, folder);
    format.load(file.toString());
    format.save(file, out -> out.writeStrings(List.of("new")));
    assertThat(format.load(file.toString())).containsExactly("new");
  }

  @Test
  void everyTypeComesBackAsWritten(@TempDir Path folder) {
    ModelFormat<String> mixed =
        new ModelFormat<>(
            "mixed",
            1,
            (in, version) ->
                in.readDouble()
                    + Arrays.toString(in.readShorts())
                    + Arrays.toString(in.readLongs())
                    + Arrays.toString(in.readFloats())
                    + in.readInts().length);
    mixed.save(
        folder.resolve("m"),
        out -> {
          out.writeDouble(0.25);
          out.writeShorts(new short[] {-2});
          out.writeLongs(new long[] {1L << 40});
          out.writeFloats(new float[] {1.5f});
          out.writeInts(new int[5000]);
        });
    assertThat(mixed.load(folder.resolve("m").toString()))
        .isEqualTo("0.25[-2][1099511627776][1.5]5000");
  }

  @Test
  void anyCutOrChangedByteIsRefused(@TempDir Path folder) throws IOException {
    byte[] whole = Files.readAllBytes(save(format, folder));
    for (int i = 0; i < whole.length; i++) {
      String reason = i < 8 ? "not a Lexicat model" : "damaged";
      assertRefused(Files.write(folder.resolve("cut" + i), Arrays.copyOf(whole, i)), reason);
      byte[] changed = whole.clone();
      changed[i] ^= 0x10;
      assertRefused(Files.write(folder.resolve("changed" + i), changed), reason);
    }
  }

  @Test
  void declaredSizeBeyondTheFileIsRefused(@TempDir Path folder) {
    format.save(folder.resolve("m"), out -> out.writeInt(Integer.MAX_VALUE));
    assertRefused(folder.resolve("m"), "ends before");
  }

  @Test
  void otherKindsAndLaterVersionsAreRefused(@TempDir Path folder) {
    assertRefused(save(format("parser", 1), folder), "this is a parser model");
    assertRefused(save(format("word list", 3), folder), "upgrade Lexicat");
  }

  @Test
  void earlierVersionsAreRead(@TempDir Path folder) {
    assertThat(format.load(save(format("word list", 1), folder).toString())).isEqualTo(WORDS);
  }

  @Test
  void missingFileAndFolderAreNamed(@TempDir Path folder) {
    assertRefused(folder.resolve("absent"), "no such model");
    assertRefused(folder, "a folder");
  }

  @Test
  void theShippedModelsAreAllListed() {
    assertThat(Stream.of(new File("models").list()).filter(name -> name.endsWith(".model")))
        .containsExactlyInAnyOrderElementsOf(
            ModelFormat.SHIPPED.stream().map(name -> name + ".model").toList());
  }
}
