package io.lexicat.batch.input;

import io.lexicat.base.FileNames;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.format.io.Encoding;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.markup.Prose;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * A file, a stream or a document to read.
 *
 * @param name what messages call it
 * @param shortName its path below the folder that the user named, or else its file name
 * @param file its path, if it is a file of its own
 * @param once whether it can be read only once
 */
public record Source(
    String name,
    Path shortName,
    Optional<Path> file,
    Optional<Charset> encoding,
    boolean once,
    Opener opener) {
  public static final String STANDARD_INPUT = "standard input";

  /** More bytes than one block of a {@link TextStream} takes. */
  private static final int PEEKED = 1 << 20;

  /** Opens the bytes. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  /** Reads from an open stream. */
  @FunctionalInterface
  public interface Use<T> {
    T of(InputStream in) throws IOException;
  }

  public static Source ofFile(Path file, Path shortName, Optional<Charset> encoding) {
    boolean pipe = Files.exists(file) && !Files.isRegularFile(file);
    return new Source(
        FileNames.text(file),
        Path.of(FileNames.text(shortName)),
        Optional.of(file),
        encoding,
        pipe,
        () -> Files.newInputStream(file));
  }

  public static Source ofStandardInput(InputStream in, Optional<Charset> encoding) {
    return new Source(STANDARD_INPUT, Path.of("stdin"), Optional.empty(), encoding, true, () -> in);
  }

  public static Source ofText(String name, Path shortName, String text) {
    return new Source(
        name,
        shortName,
        Optional.empty(),
        Optional.of(StandardCharsets.UTF_8),
        false,
        () -> new ByteArrayInputStream(TextStream.bytesOf(text)));
  }

  /** A document that is known to be bad, and says so when it is read in its turn. */
  static Source faulty(String name, Path shortName, LexicatException fault) {
    return new Source(
        name,
        shortName,
        Optional.empty(),
        Optional.empty(),
        false,
        () -> {
          throw fault;
        });
  }

  /** The same, but it tells how many bytes are read. */
  public Source counting(LongConsumer bytes) {
    return new Source(
        name,
        shortName,
        file,
        encoding,
        once,
        () ->
            new FilterInputStream(opener.open()) {
              @Override
              public int read(byte[] into, int offset, int length) throws IOException {
                int count = in.read(into, offset, length);
                bytes.accept(Math.max(0, count));
                return count;
              }
            });
  }

  /** The size in bytes, or 0 if that is not known. */
  public long size() {
    try {
      return file.isPresent() ? Files.size(file.get()) : 0;
    } catch (IOException unknown) {
      return 0;
    }
  }

  /** The first characters, or none if they cannot be read and then read again. */
  String start() {
    try {
      if (!once) {
        return read(in -> decoded(in, warning -> {}).next().orElse(""));
      }
      // Opening a named pipe would take its bytes from the reader that comes later.
      InputStream in = file.isEmpty() ? opener.open() : InputStream.nullInputStream();
      if (!in.markSupported()) {
        return "";
      }
      in.mark(PEEKED);
      try {
        return decoded(in, warning -> {}).next().orElse("");
      } finally {
        in.reset();
      }
    } catch (LexicatException | IOException reportedInItsTurn) {
      return "";
    }
  }

  TextStream decoded(InputStream in, Consumer<String> warnings) {
    return new TextStream(in, name, new Encoding(encoding, Prose::declaredEncoding), warnings);
  }

  public <T> T read(Use<T> use) {
    try (InputStream in = opener.open()) {
      return use.of(in);
    } catch (IOException e) {
      throw TextStream.unreadable(name, e);
    }
  }

  /** All the text. Warnings go to the log. */
  public TextInput text(Limits.Whole limit) {
    return text(limit, TextStream.logged(name));
  }

  public TextInput text(Limits.Whole limit, Consumer<String> warnings) {
    return read(in -> decoded(in, warnings).whole(limit));
  }

  public void stream(Consumer<TextStream> use) {
    stream(use, TextStream.logged(name));
  }

  public void stream(Consumer<TextStream> use, Consumer<String> warnings) {
    read(
        in -> {
          use.accept(decoded(in, warnings));
          return this;
        });
  }
}
