package io.lexicat.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;

/** Writes a file so that it appears whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  /** Writes the bytes of a file, and leaves the stream open. */
  @FunctionalInterface
  public interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes or replaces a file, and makes its folder if need be. If {@code contents} throws, an
   * earlier file stays as it was. A pipe or a device is written directly.
   */
  public static void write(Path file, Contents contents) {
    try {
      if (Files.isDirectory(file)) {
        throw new LexicatException(file + ": this is a folder; name a file to write");
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), contents);
      } else if (Files.exists(file)) {
        fill(file, contents);
      } else {
        replace(file.toAbsolutePath(), contents);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** The error for a file that cannot be written. */
  public static LexicatException failure(Path file, IOException cause) {
    return new LexicatException(
        file + ": cannot write (" + reason(cause) + "); choose a writable folder with free space",
        cause);
  }

  /** The file that a link leads to, so that the link stays when the file is replaced. */
  public static Path resolved(Path file) {
    try {
      return Files.isSymbolicLink(file) && Files.exists(file)
          ? file.toRealPath()
          : file.toAbsolutePath();
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  public static void makeFolderOf(Path file) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  /** Puts a finished draft in a file's place, with the permissions that the file had. */
  public static void publish(Path draft, Path file) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (old != null && Files.exists(file)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void replace(Path file, Contents contents) throws IOException {
    makeFolderOf(file);
    Path draft = Files.createFile(file.resolveSibling("." + UUID.randomUUID() + ".part"));
    try {
      fill(draft, contents);
      publish(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, Contents contents) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      contents.writeTo(out);
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    } else if (failure instanceof FileSystemException system) {
      return Objects.requireNonNullElse(system.getReason(), "no such folder");
    }
    return String.valueOf(failure.getMessage());
  }
}
