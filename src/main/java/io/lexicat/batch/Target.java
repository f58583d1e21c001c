package io.lexicat.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One output, and what goes into it.
 *
 * @param file its path, or nothing for standard output
 */
public record Target(Optional<Path> file, Sources sources) {
  /** Some sources, in order. */
  @FunctionalInterface
  public interface Sources {
    void forEach(Consumer<Source> each);
  }

  static Target of(Path file, Source source) {
    return new Target(Optional.of(file), each -> each.accept(source));
  }

  /** Whether it is a file that can be replaced, and no pipe or device. */
  boolean isFile() {
    return file.filter(path -> Files.isRegularFile(path) || !Files.exists(path)).isPresent();
  }
}
