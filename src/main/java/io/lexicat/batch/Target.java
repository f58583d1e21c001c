package io.lexicat.batch;

import io.lexicat.base.OutputFile;
import io.lexicat.batch.input.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

/**
 * One output, and what goes into it.
 *
 * @param file its path, or nothing for standard output
 * @param gzipped whether it is to be packed
 * @param shared whether several files go into it
 */
public record Target(Optional<Path> file, Sources sources, boolean gzipped, boolean shared) {
  /** Some sources, in order. */
  @FunctionalInterface
  public interface Sources {
    void forEach(Consumer<Source> each);
  }

  /** Whether it is a file that can be replaced, and no pipe or device. */
  public boolean isFile() {
    return file.filter(path -> Files.isRegularFile(path) || !Files.exists(path)).isPresent();
  }

  /**
   * Writes to a stream and leaves it open. Packed, that is a member of gzip, which others may
   * follow.
   */
  public void write(OutputFile.Contents contents, OutputStream out) throws IOException {
    if (!gzipped) {
      contents.writeTo(out);
      return;
    }
    OutputStream unclosed =
        new BufferedOutputStream(out) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    try (var packed = new GZIPOutputStream(unclosed, 1 << 14)) {
      contents.writeTo(packed);
    }
  }
}
