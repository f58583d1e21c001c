package io.lexicat.learn;

import io.lexicat.base.LexicatException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes models and their cards so that a reader sees the old file or the whole new one. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Refuses a place that cannot be written, so that no training is spent on it. */
  public static void checkWritable(Path file) {
    try {
      Files.delete(draft(file, new byte[0]));
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Writes or replaces a file, and makes its folder if need be. */
  public static void write(Path file, byte[] bytes) {
    try {
      Path draft = draft(file, bytes);
      try {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static Path draft(Path file, byte[] bytes) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new LexicatException(file + ": not a regular file; name a file to write");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve("." + UUID.randomUUID() + ".part");
    try {
      return Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  private static LexicatException unwritable(Path file, IOException cause) {
    return new LexicatException(
        file + ": cannot write (" + cause + "); choose a writable folder with free space", cause);
  }
}
