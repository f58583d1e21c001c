package io.lexicat.bench;

import io.lexicat.network.Network;
import io.lexicat.serve.http.Client;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/** The launcher's server, as its clients see it. */
final class ServerBench {
  private static final int CLIENTS = 32;
  private static final Duration LOAD = Duration.ofMinutes(5);
  private static final int PERIODS = 10;

  private ServerBench() {}

  private record Started(Process process, Client client) implements AutoCloseable {
    @Override
    public void close() {
      process.destroy();
      process.onExit().join();
    }
  }

  /** A request, and the reply that it gets when it is alone. */
  private record Exchange(String path, String body, String reply) {}

  private static Started start() throws IOException {
    Process process =
        CommandBench.lexicat("", "serve", "--port", 0)
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .start();
    String line = process.inputReader().readLine();
    return new Started(process, new Client(URI.create(line.substring(line.indexOf("http")))));
  }

  /** Those of 20 words, marks aside. */
  private static List<String> sentences(Data data) {
    return data.tagged("dev").stream()
        .filter(
            sentence ->
                sentence.words().stream()
                        .filter(word -> word.chars().anyMatch(Character::isLetterOrDigit))
                        .count()
                    == 20)
        .map(Data::written)
        .toList();
  }

  static void latency(Data data) throws IOException {
    List<String> sentences = sentences(data);
    try (Started server = start()) {
      for (String model : List.of(Network.FAST, Network.SHIPPED)) {
        for (String command : List.of("parse", "extract")) {
          double[] times = {};
          for (int pass = 0; pass < 5; pass++) {
            times =
                sentences.stream()
                    .mapToDouble(
                        text -> {
                          long start = System.nanoTime();
                          server
                              .client
                              .post("/" + command + "?to=json&model=" + model, text)
                              .text(200);
                          return (System.nanoTime() - start) / 1e6;
                        })
                    .sorted()
                    .toArray();
          }
          System.out.printf(
              "/%s with %s, %d sentences: median %.1f ms, 95th percentile %.1f ms%n",
              command,
              model,
              times.length,
              times[times.length / 2],
              times[times.length * 95 / 100]);
        }
      }
    }
  }

  static void load(Data data) throws IOException, InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    try (Started server = start()) {
      List<Exchange> exchanges = exchanges(sentences(data), server.client);
      var right = new LongAdder();
      var refused = new LongAdder();
      var wrong = new LongAdder();
      long end = System.nanoTime() + LOAD.toNanos();
      var clients =
          IntStream.range(0, CLIENTS)
              .mapToObj(
                  seed ->
                      CompletableFuture.runAsync(
                          () -> {
                            var random = new Random(seed);
                            while (System.nanoTime() < end) {
                              Exchange one = exchanges.get(random.nextInt(exchanges.size()));
                              Client.Answer answer = server.client.post(one.path, one.body);
                              (answer.status() == 503
                                      ? refused
                                      : answer.text().equals(one.reply) ? right : wrong)
                                  .increment();
                            }
                          },
                          threads))
              .toList();
      List<Integer> megabytes = new ArrayList<>();
      while (System.nanoTime() < end) {
        CommandBench.residentMegabytes(server.process).ifPresent(megabytes::add);
        Thread.sleep(1000);
      }
      clients.forEach(CompletableFuture::join);
      System.out.printf(
          "%d clients for %d s: %d right, %d refused, %d wrong; the most MB resident in each tenth of the time: %s%n",
          CLIENTS,
          LOAD.toSeconds(),
          right.sum(),
          refused.sum(),
          wrong.sum(),
          IntStream.range(0, PERIODS)
              .mapToObj(
                  i ->
                      Collections.max(
                          megabytes.subList(
                              i * megabytes.size() / PERIODS,
                              (i + 1) * megabytes.size() / PERIODS)))
              .toList());
    } finally {
      threads.shutdown();
    }
  }

  private static List<Exchange> exchanges(List<String> sentences, Client client) {
    List<Exchange> all = new ArrayList<>();
    for (String text : sentences) {
      for (String path :
          List.of(
              "/parse?to=json",
              "/parse?to=xmi&model=fast",
              "/parse?to=auto&model=classic",
              "/extract?model=fast",
              "/parse?to=lf&model=fast")) {
        all.add(new Exchange(path, text, client.post(path, text).text(200)));
      }
      String form = all.get(all.size() - 1).reply;
      all.add(new Exchange("/realize", form, client.post("/realize", form).text(200)));
    }
    return all;
  }
}
