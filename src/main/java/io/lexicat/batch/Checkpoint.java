package io.lexicat.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How far an unfinished output has come.
 *
 * @param input the stamp of its settings and its input
 * @param parts how many parts are behind it
 * @param now its state after those
 * @param document its state before the document that it is in
 * @param dropping whether that document has failed
 * @param whole how many documents it holds
 */
record Checkpoint(
    long input,
    long parts,
    Mark now,
    Mark document,
    boolean dropping,
    long whole,
    List<Failure> failures) {
  private static final int FIELDS = 8;

  /** The length of an output, and the counts of what is in it. */
  record Mark(long bytes, Tally tally) {}

  /** The checkpoint of an output, if it has one for this input and its draft is long enough. */
  static Optional<Checkpoint> read(Path output, long input) throws IOException {
    Path file = fileOf(output);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    List<String> words =
        List.of(Files.readString(file, StandardCharsets.ISO_8859_1).split(" ", -1));
    try {
      return Optional.of(words)
          .filter(fields -> fields.size() >= FIELDS)
          .map(Checkpoint::decode)
          .filter(
              found ->
                  found.input == input
                      && PendingOutput.fileOf(output).toFile().length() >= found.now.bytes);
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  static void delete(Path output) throws IOException {
    Files.deleteIfExists(fileOf(output));
    Files.deleteIfExists(PendingOutput.hidden(output, "next"));
  }

  static boolean exists(Path output) {
    return Files.exists(fileOf(output));
  }

  void write(Path output) throws IOException {
    String text =
        Stream.concat(
                Stream.of(
                        input,
                        parts,
                        now.bytes,
                        now.tally.encoded(),
                        document.bytes,
                        document.tally.encoded(),
                        dropping,
                        whole)
                    .map(Object::toString),
                failures.stream().map(Failure::encoded))
            .collect(Collectors.joining(" "));
    Files.move(
        Files.writeString(PendingOutput.hidden(output, "next"), text),
        fileOf(output),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private static Checkpoint decode(List<String> words) {
    return new Checkpoint(
        Long.parseLong(words.get(0)),
        Long.parseLong(words.get(1)),
        new Mark(Long.parseLong(words.get(2)), Tally.decode(words.get(3))),
        new Mark(Long.parseLong(words.get(4)), Tally.decode(words.get(5))),
        Boolean.parseBoolean(words.get(6)),
        Long.parseLong(words.get(7)),
        words.subList(FIELDS, words.size()).stream().map(Failure::decode).toList());
  }

  private static Path fileOf(Path output) {
    return PendingOutput.hidden(output, "at");
  }
}
