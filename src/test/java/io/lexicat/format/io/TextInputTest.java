package io.lexicat.format.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static final String TEXT = "The “CAFÉ” isn’t open.\r\n";

  private final List<String> warnings = new ArrayList<>();

  private String decode(byte[] bytes) {
    return new TextStream(new ByteArrayInputStream(bytes), "in", Encoding.UNKNOWN, warnings::add)
        .whole(Limits.Whole.FILE)
        .text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void byteOrderMarkIsNotText(String charset) {
    assertThat(decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingIsFoundWithoutMark(String charset) {
    assertThat(decode(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
    assertThat(warnings).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252"})
  void oneAccentDecidesWhereverItStands(String charset) {
    for (int words : List.of(0, 1, 50, 52_428, 52_429, 120_000)) {
      for (String text : List.of("café", "xcafé", "xxcafé au lait.\n")) {
        String whole = "word ".repeat(words) + text;
        assertThat(decode(whole.getBytes(Charset.forName(charset))).equals(whole))
            .as("%d %s", words, text)
            .isTrue();
      }
    }
  }

  @Test
  void anEncodingThatIsOnlyAssumedIsNamed() {
    decode("A hotel in Plzeň.".getBytes(Charset.forName("ISO-8859-2")));
    assertThat(warnings).singleElement().asString().contains("windows-1252", "--encoding");
  }

  @Test
  void strayControlCharactersAreText() {
    assertThat(decode("one\0two\fthree.".getBytes(UTF_8))).isEqualTo("one\0two\fthree.");
    assertThat(decode(new byte[0])).isEmpty();
  }

  @Test
  void whatIsNotTextIsRefusedByName() {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> decode(noise)).hasMessageStartingWith("in: this is binary");
    assertThatThrownBy(() -> decode("%PDF-1.7".getBytes(ISO_8859_1))).hasMessageContaining("PDF");
    assertThatThrownBy(() -> decode("PK\3\4".getBytes(ISO_8859_1))).hasMessageContaining("zip");
  }

  @Test
  void linesEndInAnyWay() {
    assertThat(new TextInput("in", "a\r\nb\r\rc\r\r\nd").lines())
        .containsExactly(
            new TextInput.Line(1, 0, "a"),
            new TextInput.Line(2, 3, "b"),
            new TextInput.Line(3, 5, ""),
            new TextInput.Line(4, 6, "c"),
            new TextInput.Line(5, 10, "d"));
  }

  @Test
  void folderIsListedInOrderWithoutHiddenFiles(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("a b"));
    Files.createDirectory(folder.resolve(".git"));
    for (String name : List.of("z.txt", "a b/c.txt", ".hidden", ".git/x", "Thumbs.db")) {
      Files.writeString(folder.resolve(name), "");
    }
    assertThat(Folders.files(List.of(folder)))
        .containsExactly(folder.resolve("a b/c.txt"), folder.resolve("z.txt"));
  }

  @Test
  void missingFileIsNamed(@TempDir Path folder) {
    Path missing = folder.resolve("gone.txt");
    assertThatThrownBy(() -> TextInput.read(missing))
        .isInstanceOf(LexicatException.class)
        .hasMessageStartingWith(missing + ": no such file");
    assertThatThrownBy(() -> Folders.files(List.of(missing)))
        .hasMessageStartingWith(missing + ": no such file");
  }
}
