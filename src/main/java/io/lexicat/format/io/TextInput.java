package io.lexicat.format.io;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The whole text of a file or stream, or a passage of it.
 *
 * @param name what messages call the input
 * @param text the decoded text: without a byte-order mark, and otherwise untouched
 * @param firstLine the number of its first line
 */
public record TextInput(String name, String text, int firstLine) {
  public TextInput(String name, String text) {
    this(name, text, 1);
  }

  /**
   * One line, without its line end.
   *
   * @param number the line's number, from 1
   * @param begin the offset of its first character in the whole text
   * @param text its characters
   */
  public record Line(int number, int begin, String text) {}

  /** Reads a file, or throws a {@link LexicatException} that says why it cannot. */
  public static TextInput read(Path file) {
    return read(file, Optional.empty());
  }

  /** The same, in the encoding that is stated if one is. */
  public static TextInput read(Path file, Optional<Charset> encoding) {
    if (Files.isDirectory(file)) {
      throw new LexicatException(file + ": this is a folder; name a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new TextStream(in, file.toString(), encoding).whole(Limits.Whole.FILE);
    } catch (IOException e) {
      throw TextStream.unreadable(file.toString(), e);
    }
  }

  /**
   * Reads a file of a DELPH-IN grammar or profile. It may be gzipped, and may be in the encoding
   * that its first lines declare, or in EUC-JP.
   */
  public static TextInput readGrammarFile(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = TextStream.unpacked(raw)) {
      Limits.Whole limit = Limits.Whole.FILE;
      byte[] bytes = in.readNBytes(limit.characters() + 1);
      limit.require(bytes.length, file.toString());
      return Encodings.legacy(bytes)
          .map(text -> new TextInput(file.toString(), text))
          .orElseGet(
              () ->
                  new TextStream(new ByteArrayInputStream(bytes), file.toString(), Optional.empty())
                      .whole(limit));
    } catch (IOException e) {
      throw TextStream.unreadable(file.toString(), e);
    }
  }

  /** The number of line ends. */
  public int lineEnds() {
    return lines().size() - (text.isEmpty() || text.endsWith("\n") || text.endsWith("\r") ? 0 : 1);
  }

  /**
   * The lines, blank ones too. A line ends at LF, CRLF, CR, or the CRCRLF of a double conversion.
   */
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    int begin = 0;
    while (begin < text.length()) {
      int end = begin;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      lines.add(new Line(lines.size() + firstLine, begin, text.substring(begin, end)));
      begin = end + (text.startsWith("\r\r\n", end) ? 3 : text.startsWith("\r\n", end) ? 2 : 1);
    }
    return lines;
  }

  /** An error that names this input and the line. */
  public LexicatException error(Line line, String problem, String remedy) {
    return LexicatException.at(name, line.number(), problem, remedy);
  }
}
