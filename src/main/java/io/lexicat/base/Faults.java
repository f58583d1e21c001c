package io.lexicat.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says in one line what went wrong, however UIMA and the thread pools have wrapped it. */
public final class Faults {
  /** The system property that {@code --debug} sets. */
  public static final String DEBUG = "lexicat.debug";

  private Faults() {}

  public static List<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
  }

  public static String describe(Throwable failure) {
    List<Throwable> causes = causes(failure);
    return oneLine(
        causes.stream()
            .flatMap(cause -> known(cause).stream())
            .findFirst()
            .orElseGet(
                () ->
                    "internal error: "
                        + causes.get(causes.size() - 1)
                        + "; please report it with the trace from --debug"));
  }

  public static String oneLine(String message) {
    return message
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static Optional<String> known(Throwable cause) {
    if (cause instanceof LexicatException) {
      return Optional.of(String.valueOf(cause.getMessage()));
    } else if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return Optional.of(
          "out of memory in a heap of %d MB; give Java more, as in JAVA_OPTS=-Xmx%dm"
              .formatted(megabytes, 4 * megabytes));
    } else if (cause instanceof NoSuchFileException missing) {
      return Optional.of(missing.getFile() + ": no such file or folder; check the path");
    } else if (cause instanceof AccessDeniedException denied) {
      return Optional.of(denied.getFile() + ": permission denied; check who may read and write it");
    } else if (cause instanceof IOException) {
      return Optional.of(
          "cannot read or write: " + cause.getMessage() + "; check the path and the disk");
    }
    return Optional.empty();
  }
}
