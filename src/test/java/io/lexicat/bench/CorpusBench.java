package io.lexicat.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a user gets: words a second from raw text to a finished file, without the start. */
final class CorpusBench {
  private static final int WORDS = 400_000;

  /** For what takes a minute even on this share of the text. */
  private static final int SLOW_SHARE = 8;

  private static final List<String> COMMANDS =
      List.of(
          "parse --model fast --to deps",
          "extract --model fast",
          "parse --model fast --to ud",
          "parse --to ud");

  private CorpusBench() {}

  /** The variable BASELINE may name the launcher of another version. */
  static void run(Data data) throws Exception {
    Path whole = data.text(WORDS);
    Path part = data.text(WORDS / SLOW_SHARE);
    List<String> launchers =
        Stream.concat(Stream.of("bin/lexicat"), Stream.ofNullable(System.getenv("BASELINE")))
            .toList();
    for (String arguments : COMMANDS) {
      for (String launcher : launchers) {
        var command =
            new Peer(
                launcher + " " + arguments,
                launcher + " " + arguments + " -q -o " + Data.WORK.resolve("corpus.out"));
        boolean fast = arguments.contains("fast");
        time(command, fast ? whole : part, fast ? WORDS : WORDS / SLOW_SHARE, "0");
        if (arguments.equals("parse --model fast --to ud") && launcher.equals(launchers.get(0))) {
          time(command, whole, WORDS, "0,1");
        }
      }
    }
    for (Peer peer : Peer.named("RIVALS")) {
      time(peer, part, WORDS / SLOW_SHARE, "0");
    }
  }

  private static void time(Peer peer, Path text, int words, String cores) throws Exception {
    var pinned = new Peer(peer.name(), "taskset -c " + cores + " " + peer.command());
    Path sentence = Files.writeString(Data.WORK.resolve("one.txt"), "The report has vanished.");
    double start = Race.seconds(1, 1, () -> pinned.run(sentence))[0];
    double seconds = Race.seconds(0, 1, () -> pinned.run(text))[0];
    System.out.printf(
        "%,8.0f words a second on cores %-4s %s%n", words / (seconds - start), cores, peer.name());
  }
}
