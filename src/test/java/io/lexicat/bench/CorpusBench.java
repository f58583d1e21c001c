package io.lexicat.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a user gets: words a second from raw text to a finished file, without the start. */
final class CorpusBench {
  private static final int WORDS = 400_000;
  private static final int ROUNDS = 3;

  /** For what takes a minute even on this share of the text. */
  private static final int SLOW_SHARE = 8;

  private static final List<String> COMMANDS =
      List.of(
          "parse --model fast --to deps",
          "extract --model fast",
          "parse --model fast --to ud",
          "parse --to ud");

  private CorpusBench() {}

  private record Entry(Peer peer, Path text, int words, String cores) {
    void run(Path file) throws Exception {
      new Peer(peer.name(), "taskset -c " + cores + " " + peer.command()).run(file);
    }
  }

  /** The variable BASELINE may name the launcher of another version. */
  static void run(Data data) throws Exception {
    Path whole = data.text(WORDS);
    Path part = data.text(WORDS / SLOW_SHARE);
    List<String> launchers =
        Stream.concat(Stream.of("bin/lexicat"), Stream.ofNullable(System.getenv("BASELINE")))
            .toList();
    List<Entry> entries = new ArrayList<>();
    for (String arguments : COMMANDS) {
      for (String launcher : launchers) {
        String name = launcher + " " + arguments;
        var command = new Peer(name, name + " -q -o " + Data.WORK.resolve("corpus.out"));
        entries.add(
            arguments.contains("fast")
                ? new Entry(command, whole, WORDS, "0")
                : new Entry(command, part, WORDS / SLOW_SHARE, "0"));
        if (arguments.equals("parse --model fast --to ud") && launcher.equals(launchers.get(0))) {
          entries.add(new Entry(command, whole, WORDS, "0,1"));
        }
      }
    }
    for (Peer peer : Peer.named("RIVALS")) {
      entries.add(new Entry(peer, part, WORDS / SLOW_SHARE, "0"));
    }
    Path sentence = Files.writeString(Data.WORK.resolve("one.txt"), "The report has vanished.");
    double[] starts =
        Race.seconds(
            0,
            ROUNDS,
            entries.stream()
                .<Race.Work>map(entry -> () -> entry.run(sentence))
                .toArray(Race.Work[]::new));
    double[] seconds =
        Race.seconds(
            0,
            ROUNDS,
            entries.stream()
                .<Race.Work>map(entry -> () -> entry.run(entry.text))
                .toArray(Race.Work[]::new));
    for (int i = 0; i < seconds.length; i++) {
      Entry entry = entries.get(i);
      System.out.printf(
          "%,8.0f words a second on cores %-4s %s%n",
          entry.words / (seconds[i] - starts[i]), entry.cores, entry.peer.name());
    }
  }
}
