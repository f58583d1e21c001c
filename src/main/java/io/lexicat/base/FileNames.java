package io.lexicat.base;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** Files' names as text. */
public final class FileNames {
  /** The most bytes in a name on the common file systems. */
  private static final int LONGEST = 255;

  private static final Pattern ESCAPED = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private FileNames() {}

  /**
   * The path as text that no other path has. Java shows every byte that is not in the locale's
   * encoding as one and the same character; here such a name has escapes, as in {@code caf%E9}.
   */
  public static String text(Path path) {
    String shown = path.toString();
    if (shown.indexOf('\uFFFD') < 0 && shown.indexOf('?') < 0) {
      return shown;
    }
    List<String> names = List.of(path.toUri().getRawPath().split("/"));
    return (path.isAbsolute() ? "/" : "")
        + names.subList(names.size() - path.getNameCount(), names.size()).stream()
            .map(name -> ESCAPED.matcher(name).replaceAll(run -> unescaped(run.group())))
            .collect(Collectors.joining("/"));
  }

  private static String unescaped(String escapes) {
    byte[] bytes = HexFormat.of().withPrefix("%").parseHex(escapes);
    String text = new String(bytes, StandardCharsets.UTF_8);
    return Matcher.quoteReplacement(text.indexOf('\uFFFD') < 0 ? text : escapes);
  }

  /** A name and a suffix. A name that is too long for that is cut, and ends in its checksum. */
  public static String fitted(String name, String suffix) {
    if (bytes(name + suffix) <= LONGEST) {
      return name + suffix;
    }
    var checksum = new CRC32();
    checksum.update(name.getBytes(StandardCharsets.UTF_8));
    String ending = "-" + HexFormat.of().toHexDigits((int) checksum.getValue()) + suffix;
    int end = name.length();
    while (bytes(name.substring(0, end) + ending) > LONGEST) {
      end = name.offsetByCodePoints(end, -1);
    }
    return name.substring(0, end) + ending;
  }

  /**
   * The file at a path or at a {@code file:} location. As in DKPro, that may be relative, and may
   * have its spaces escaped or not.
   */
  public static Path ofLocation(String location) {
    if (!location.startsWith("file:")) {
      return Path.of(location);
    }
    String path = location.replaceFirst("^file:(//(localhost)?(?=/))?", "");
    String windows = File.separatorChar == '/' ? path : path.replaceFirst("^/(?=\\w:)", "");
    Path written = Path.of(windows);
    return Files.exists(written)
        ? written
        : Path.of(ESCAPED.matcher(windows).replaceAll(run -> unescaped(run.group())));
  }

  private static int bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }
}
