package io.lexicat.batch;

import io.lexicat.learn.KeyTable;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.LongStream;

/**
 * The record of finished outputs: a hidden file with a line for each. A line holds a fingerprint of
 * the settings, the input and the output itself, so it never vouches for a file that has changed.
 */
final class Journal {
  private static final String END = ".";

  private final Path file;

  /** The stamps of earlier runs in order, and where each one's line starts. */
  private final KeyTable stamps;

  private final long[] places;

  /** What an output holds. */
  record Entry(Tally tally, List<Failure> failures) {}

  Journal(Path file) throws IOException {
    this.file = file;
    LongStream.Builder found = LongStream.builder();
    LongStream.Builder starts = LongStream.builder();
    if (Files.isRegularFile(file)) {
      try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
        long at = 0;
        for (String line = lines.readLine();
            line != null;
            at += line.length() + 1, line = lines.readLine()) {
          if (entry(line).isPresent()) {
            found.add(HexFormat.fromHexDigitsToLong(line, 0, line.indexOf(' ')));
            starts.add(at);
          }
        }
      }
    }
    stamps = new KeyTable(found.build().toArray());
    places = starts.build().toArray();
  }

  static Path of(Path output, boolean folder) {
    return folder ? output.resolve(".lexicat-done") : PendingOutput.hidden(output, "done");
  }

  /** Whether an earlier run wrote here. */
  boolean hasEntries() {
    return places.length > 0;
  }

  /** What was recorded of an output, if it is there and was made of the same. */
  Optional<Entry> find(long input, Path output) throws IOException {
    int number =
        places.length > 0 && Files.isRegularFile(output)
            ? stamps.find(fingerprint(input, output))
            : -1;
    if (number < 0) {
      return Optional.empty();
    }
    try (FileChannel channel = FileChannel.open(file)) {
      var lines =
          new BufferedReader(
              Channels.newReader(channel.position(places[number]), StandardCharsets.ISO_8859_1),
              256);
      return Optional.ofNullable(lines.readLine()).flatMap(Journal::entry);
    }
  }

  /**
   * Takes the finished draft, before it is given its name: a kill in between then costs nothing.
   */
  void add(long input, Path contents, Entry entry) throws IOException {
    long fingerprint = fingerprint(input, contents);
    if (stamps.find(fingerprint) < 0) {
      var line =
          new StringJoiner(" ")
              .add(HexFormat.of().toHexDigits(fingerprint))
              .add(entry.tally().encoded());
      entry.failures().forEach(failure -> line.add(failure.encoded()));
      Files.writeString(
          file, line.add(END) + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  private static long fingerprint(long input, Path output) {
    return new Fingerprint().add(Long.toString(input)).add(output).value();
  }

  /** A line that a full disk has cut short is no entry. */
  private static Optional<Entry> entry(String line) {
    List<String> words = List.of(line.split(" ", -1));
    if (words.size() < 3
        || !words.get(0).matches("\\p{XDigit}{16}")
        || !words.get(words.size() - 1).equals(END)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Entry(
              Tally.decode(words.get(1)),
              words.subList(2, words.size() - 1).stream().map(Failure::decode).toList()));
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }
}
