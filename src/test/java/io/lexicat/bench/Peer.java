package io.lexicat.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Another parser, as a shell command that takes a file for its last argument. */
record Peer(String name, String command) {
  /** Those of a variable, which has a line {@code NAME=COMMAND} for each. */
  static List<Peer> named(String variable) {
    return System.getenv()
        .getOrDefault(variable, "")
        .lines()
        .filter(line -> line.contains("="))
        .map(line -> line.split("=", 2))
        .map(parts -> new Peer(parts[0], parts[1]))
        .toList();
  }

  /** The lines that it prints. */
  List<String> run(Path file) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", "-c", command + " \"$0\"", file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(name + " failed");
    }
    return printed.strip().lines().toList();
  }
}
