package io.lexicat.cli;

import io.lexicat.format.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One document to read.
 *
 * @param file its path, or nothing for standard input
 * @param shortName its path below the folder that the user named, or else its file name
 */
record Source(Optional<Path> file, Path shortName) {
  private static final Source STANDARD_INPUT = new Source(Optional.empty(), Path.of("stdin"));

  /** Lists the documents that a command's arguments name. None, or "-", is standard input. */
  static List<Source> all(List<Path> arguments) {
    if (arguments.isEmpty()) {
      return List.of(STANDARD_INPUT);
    }
    List<Source> sources = new ArrayList<>();
    for (Path argument : arguments) {
      if (argument.toString().equals("-")) {
        sources.add(STANDARD_INPUT);
        continue;
      }
      for (Path file : TextInput.files(List.of(argument))) {
        Path shortName = file.equals(argument) ? file.getFileName() : argument.relativize(file);
        sources.add(new Source(Optional.of(file), shortName));
      }
    }
    return sources;
  }

  /** What messages call the document. */
  String name() {
    return file.map(Path::toString).orElse("standard input");
  }

  /** The size in bytes where that is known, and at least 1. */
  long size() {
    return Math.max(1, file.map(path -> path.toFile().length()).orElse(0L));
  }

  TextInput text(Console console) {
    return file.map(TextInput::read).orElseGet(() -> TextInput.read(console.in(), name()));
  }

  InputStream open(Console console) throws IOException {
    return file.isPresent() ? Files.newInputStream(file.get()) : console.in();
  }
}
