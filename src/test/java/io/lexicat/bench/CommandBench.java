package io.lexicat.bench;

import io.lexicat.learn.optimize.Workers;
import io.lexicat.network.Network;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole runs of the launcher. */
final class CommandBench {
  private static final int KILLS = 10;
  private static final Pattern AFTER_COLLECTION = Pattern.compile("Pause .*->(\\d+)M");

  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

  private static final Pattern WRITTEN = Pattern.compile("wchar: (\\d+)");

  private CommandBench() {}

  static ProcessBuilder lexicat(String javaOptions, Object... args) {
    var builder =
        new ProcessBuilder(
            Stream.concat(Stream.of("bin/lexicat"), Stream.of(args).map(Object::toString))
                .toList());
    builder.environment().put("JAVA_OPTS", javaOptions);
    return builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  private static void finish(ProcessBuilder command) throws IOException, InterruptedException {
    if (command.start().waitFor() != 0) {
      throw new IllegalStateException(command.command() + " failed");
    }
  }

  /** The bare program has the same jar, and is timed with and without a class-data archive too. */
  static void start() throws Exception {
    Path sentence =
        Files.writeString(
            Files.createDirectories(Data.WORK).resolve("one.txt"),
            "The report that the auditor wrote has vanished.");
    finish(lexicat("", "--version"));
    Path jar = Data.WORK.resolve("bare.jar");
    finish(
        new ProcessBuilder(
            "jar",
            "cf",
            jar.toString(),
            "-C",
            Path.of(BareCas.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString(),
            "io/lexicat/bench/BareCas.class"));
    Function<String, ProcessBuilder> bare =
        option ->
            new ProcessBuilder(
                    "java",
                    option,
                    "-cp",
                    "target/launcher/lexicat.jar" + File.pathSeparator + jar,
                    BareCas.class.getName())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    Path archive = Data.WORK.resolve("bare.jsa");
    finish(bare.apply("-XX:ArchiveClassesAtExit=" + archive));
    double[] seconds =
        Race.seconds(
            1,
            9,
            () -> finish(lexicat("", "parse", "-q", sentence)),
            () -> finish(lexicat("", "parse", "-q", "--model", Network.FAST, sentence)),
            () -> finish(lexicat("", "parse", "-q", "--model", "classic", sentence)),
            () -> finish(bare.apply("-Xshare:auto")),
            () -> finish(bare.apply("-XX:SharedArchiveFile=" + archive)));
    System.out.printf(
        "lexicat parse %.2f s, with fast %.2f s, with classic %.2f s; a CAS alone %.2f s, or %.2f s with a class-data archive%n",
        seconds[0], seconds[1], seconds[2], seconds[3], seconds[4]);
  }

  static void heap(Data data) throws Exception {
    measure(data, 100_000, "-Xmx300m");
  }

  /**
   * The network's tensors lie outside the heap, so this asks Linux for the whole process's size.
   */
  static OptionalInt residentMegabytes(Process process) throws IOException {
    Matcher size =
        RESIDENT.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
    return size.find()
        ? OptionalInt.of(Integer.parseInt(size.group(1)) / 1024)
        : OptionalInt.empty();
  }

  static void resident(Data data, String model, int tokens) throws Exception {
    Path text = data.text(tokens);
    finish(lexicat("", "--version"));
    Process parse = lexicat("", "extract", "-q", "--model", model, text, "--to", "csv").start();
    List<Integer> megabytes = new ArrayList<>();
    List<Long> written = new ArrayList<>();
    while (!parse.waitFor(1, TimeUnit.SECONDS)) {
      OptionalInt size = residentMegabytes(parse);
      Matcher bytes = WRITTEN.matcher(Files.readString(Path.of("/proc/" + parse.pid() + "/io")));
      if (size.isPresent() && bytes.find()) {
        megabytes.add(size.getAsInt());
        written.add(Long.parseLong(bytes.group(1)));
      }
    }
    int seconds = megabytes.size();
    System.out.printf(
        "%,d tokens on %d cores: %d s, exit %d; the most MB resident in each fifth of the time: %s; per cent of the output: %s%n",
        tokens,
        Workers.onAllCores().threads(),
        seconds,
        parse.exitValue(),
        IntStream.range(0, 5)
            .mapToObj(
                i -> Collections.max(megabytes.subList(i * seconds / 5, (i + 1) * seconds / 5)))
            .toList(),
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    100
                        * (written.get((i + 1) * (seconds - 1) / 5)
                            - written.get(i * (seconds - 1) / 5))
                        / (written.get(seconds - 1) - written.get(0)))
            .toList());
  }

  static void scale(Data data) throws Exception {
    double small = measure(data, 1_000_000, "-Xmx1g");
    System.out.printf(
        "ten times the input takes %.1f times as long%n",
        measure(data, 10_000_000, "-Xmx1g") / small);
  }

  private static double measure(Data data, long tokens, String heap) throws Exception {
    Path text = data.text(tokens);
    Path log = Data.WORK.resolve("gc.log");
    finish(lexicat("", "--version"));
    ProcessBuilder parse =
        lexicat(
            heap + " -Xlog:gc:file=" + log + "::filecount=0",
            "parse",
            "-q",
            "--model",
            "classic",
            text,
            "--to",
            "auto",
            "-o",
            Data.WORK.resolve("parsed.auto"));
    double seconds = Race.seconds(0, 1, () -> finish(parse))[0];
    int[] left =
        AFTER_COLLECTION
            .matcher(Files.readString(log))
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .toArray();
    System.out.printf(
        "%,d tokens with %s on %d cores: %.0f s, %.0f a second; the least in use after a collection in the last half: %d MB%n",
        tokens,
        heap,
        Workers.onAllCores().threads(),
        seconds,
        tokens / seconds,
        Arrays.stream(left, left.length / 2, left.length).min().orElse(0));
    return seconds;
  }

  static void kills(Data data) throws Exception {
    Path work = Files.createTempDirectory(Files.createDirectories(Data.WORK), "kills");
    Path folder = Files.createDirectory(work.resolve("in"));
    List<String> paragraphs = data.paragraphs();
    for (int p = 0; p < paragraphs.size(); p++) {
      Files.writeString(folder.resolve(p + ".txt"), paragraphs.get(p));
    }
    kills(data.text(300_000), "json", work);
    kills(folder, "xmi", work);
  }

  private static void kills(Path input, String format, Path work) throws Exception {
    Path unbroken =
        work.resolve("unbroken-" + format).resolve(format.equals("xmi") ? "out" : "out.json");
    Path broken = work.resolve("broken-" + format).resolve(unbroken.getFileName());
    Function<Path, ProcessBuilder> into =
        output ->
            lexicat(
                "",
                "parse",
                "-q",
                "--model",
                "classic",
                input,
                "--to",
                format,
                "--resume",
                "-o",
                output);
    double whole = Race.seconds(0, 1, () -> finish(into.apply(unbroken)))[0];
    Random random = new Random();
    int kills = 0;
    for (int i = 0; i < KILLS; i++) {
      Process run = into.apply(broken).start();
      if (!run.waitFor((long) (1e3 * (1 + random.nextDouble(whole / 4))), TimeUnit.MILLISECONDS)) {
        run.destroyForcibly().waitFor();
        kills++;
      }
    }
    double rest = Race.seconds(0, 1, () -> finish(into.apply(broken)))[0];
    boolean same =
        new ProcessBuilder(
                    "diff", "-rq", unbroken.getParent().toString(), broken.getParent().toString())
                .inheritIO()
                .start()
                .waitFor()
            == 0;
    System.out.printf(
        "%s: unbroken %.0f s; killed %d times, then %.0f s more; the outputs are %s%n",
        format, whole, kills, rest, same ? "the same" : "DIFFERENT");
  }
}
