package io.lexicat.format.io;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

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
    return read(file, Encoding.UNKNOWN);
  }

  public static TextInput read(Path file, Encoding encoding) {
    if (Files.isDirectory(file)) {
      throw new LexicatException(file + ": this is a folder; name a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      String name = file.toString();
      return new TextStream(in, name, encoding, TextStream.logged(name)).whole(Limits.Whole.FILE);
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
