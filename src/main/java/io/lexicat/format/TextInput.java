package io.lexicat.format;

import io.lexicat.base.LexicatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * The text of a file or stream. Every reader gets its characters here, so all of them take the same
 * encodings: UTF-8, UTF-16, UTF-32 with a byte-order mark, and Windows-1252.
 *
 * @param name what messages call the input
 * @param text the decoded text: without a byte-order mark, and otherwise untouched
 */
public record TextInput(String name, String text) {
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
    if (Files.isDirectory(file)) {
      throw new LexicatException(file + ": this is a folder; name a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /**
   * Reads a file of a DELPH-IN grammar or profile. It may be gzipped, and may be in the encoding
   * that its first lines declare, or in EUC-JP.
   */
  static TextInput readGrammarFile(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      byte[] bytes = in.readAllBytes();
      return new TextInput(
          file.toString(),
          Encodings.legacy(bytes).orElseGet(() -> Encodings.decode(bytes, file.toString())));
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Reads a stream, such as standard input, to its end and leaves it open. */
  public static TextInput read(InputStream in, String name) {
    try {
      return new TextInput(name, Encodings.decode(in.readAllBytes(), name));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /**
   * Lists the given files in the given order, with each folder replaced by the files at any depth
   * under it, sorted by name. Hidden files and folders inside a folder are left out.
   */
  public static List<Path> files(List<Path> filesOrFolders) {
    List<Path> files = new ArrayList<>();
    for (Path path : filesOrFolders) {
      if (Files.isDirectory(path)) {
        addFolder(path, new HashSet<>(), files);
      } else if (Files.notExists(path)) {
        throw unreadable(path.toString(), new NoSuchFileException(path.toString()));
      } else {
        files.add(path);
      }
    }
    return List.copyOf(files);
  }

  private static void addFolder(Path folder, Set<Path> visited, List<Path> files) {
    try (Stream<Path> entries = Files.list(folder)) {
      if (!visited.add(folder.toRealPath())) {
        return; // a link back to a folder that was already listed
      }
      for (Path entry : entries.filter(path -> !isHidden(path)).sorted().toList()) {
        if (Files.isDirectory(entry)) {
          addFolder(entry, visited, files);
        } else {
          files.add(entry);
        }
      }
    } catch (IOException e) {
      throw unreadable(folder.toString(), e);
    }
  }

  private static boolean isHidden(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".")
        || name.equals("__MACOSX")
        || name.equalsIgnoreCase("Thumbs.db")
        || name.equalsIgnoreCase("desktop.ini");
  }

  private static LexicatException unreadable(String name, IOException cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "no such file or folder; check the path";
    } else if (cause instanceof AccessDeniedException) {
      problem = "permission denied; make it readable";
    } else {
      problem = "cannot be read (" + cause.getMessage() + "); check the path";
    }
    return new LexicatException(name + ": " + problem, cause);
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
      lines.add(new Line(lines.size() + 1, begin, text.substring(begin, end)));
      begin = end + (text.startsWith("\r\r\n", end) ? 3 : text.startsWith("\r\n", end) ? 2 : 1);
    }
    return lines;
  }

  /** An error that names this input and the line. */
  public LexicatException error(Line line, String problem, String remedy) {
    return LexicatException.at(name, line.number(), problem, remedy);
  }
}
