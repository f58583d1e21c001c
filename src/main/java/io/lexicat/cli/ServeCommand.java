package io.lexicat.cli;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.serve.Models;
import io.lexicat.serve.Server;
import io.lexicat.serve.http.Capacity;
import io.lexicat.serve.http.Guard;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The {@code lexicat serve} command. */
@Command(
    name = "serve",
    description =
        "Serves a page to explore parses with, and parse, extract, realize and entail over HTTP.")
final class ServeCommand extends Subcommand implements Callable<Integer> {

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 takes any that is free. Default: ${DEFAULT-VALUE}.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen. 0.0.0.0 lets other machines in. Default: ${DEFAULT-VALUE}.")
  private String host = "127.0.0.1";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      split = ",",
      description = "Further names by which clients may call this server.")
  private List<String> hosts = new ArrayList<>();

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      split = ",",
      description = "Other sites whose pages may call it, such as https://example.org.")
  private List<String> origins = new ArrayList<>();

  @Option(
      names = "--token",
      paramLabel = "SECRET",
      description =
          "What each request must carry. Default: the variable LEXICAT_TOKEN, which other users cannot see, or none.")
  private @Nullable String token = System.getenv("LEXICAT_TOKEN");

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      split = ",",
      description =
          "The parsers to offer, the default first: shipped names or paths. Default: accurate,fast,classic.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--realizer-model",
      paramLabel = "MODEL",
      description = "The realizer's model. Default: ${DEFAULT-VALUE}.")
  private String realizer = RealizerModel.SHIPPED;

  @Option(
      names = "--hypertag-model",
      paramLabel = "MODEL",
      description = "The hypertagger. Default: ${DEFAULT-VALUE}.")
  private String hypertagger = Hypertagger.SHIPPED;

  @Option(
      names = "--max-body",
      paramLabel = "BYTES",
      description = "The largest request. Default: ${DEFAULT-VALUE}.")
  private int maxBody = 4 << 20;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many requests are worked on at once. Default: four for each core.")
  private int threads = 4 * Workers.onAllCores().threads();

  @Option(
      names = "--queue",
      paramLabel = "N",
      description = "How many more may wait. Default: ${DEFAULT-VALUE}.")
  private int queue = 64;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "The most time for sending a request, and for its waiting and work. Default: ${DEFAULT-VALUE}.")
  private int timeout = 60;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Server server = start();
    CountDownLatch stopped = new CountDownLatch(1);
    StopSignals.handle(stopped::countDown);
    console.print("Lexicat is at " + server.address() + "\n");
    server.warmUp();
    stopped.await();
    server.close();
    return ExitCode.OK;
  }

  Server start() {
    require(port >= 0 && port <= 0xffff, "--port takes 0 to 65535, not " + port);
    require(
        maxBody > 0 && maxBody <= 1 << 30,
        "--max-body takes 1 to " + (1 << 30) + ", not " + maxBody);
    require(
        threads > 0 && timeout > 0 && queue >= 0,
        "--threads and --timeout take 1 or more, and --queue 0 or more");
    require(
        token == null || token.matches("[\\w.~+=-]+"),
        "a token is letters, digits and any of - . _ ~ + =");
    require(
        origins.stream().allMatch(origin -> origin.matches("https?://[^/\\s]+")),
        "--allow-origin takes a scheme and a host, such as https://example.org");
    Consumer<String> log = line -> console.messages().println("lexicat: " + line);
    var address = new InetSocketAddress(host, port);
    require(!address.isUnresolved(), "--host: there is no address for " + host);
    if (!address.getAddress().isLoopbackAddress() && token == null) {
      log.accept("warning: anyone who can reach this machine can use the server; give it a token");
    }
    return new Server(
        address,
        new Guard(address, hosts, origins, Optional.ofNullable(token)),
        new Capacity(maxBody, threads, queue, Duration.ofSeconds(timeout)),
        Models.of(models, hypertagger, realizer, log),
        new ServedCommands(List.of("--model=" + realizer, "--hypertag-model=" + hypertagger)),
        log);
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(command.commandLine(), message);
    }
  }
}
