package io.lexicat.serve;

import io.lexicat.batch.input.Source;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.serve.http.Capacity;
import io.lexicat.serve.http.Guard;
import io.lexicat.serve.http.Json;
import io.lexicat.serve.http.Listener;
import io.lexicat.serve.http.Route;
import io.lexicat.serve.inception.Recommender;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The running server, with all its routes. */
public final class Server implements AutoCloseable {
  private final Listener listener;
  private final List<CommandRoute> api;
  private final Explorer explorer;

  /** What {@code /health} says. */
  record Health(String status, List<String> models) {}

  /** Starts to listen. */
  public Server(
      InetSocketAddress address,
      Guard guard,
      Capacity capacity,
      Models models,
      Commands commands,
      Consumer<String> log) {
    var prepared = new PreparedCommands(commands::prepare);
    api =
        Commands.NAMES.stream()
            .map(name -> new CommandRoute(name, commands, prepared, models, capacity))
            .toList();
    explorer = new Explorer(models, commands);
    List<Route> routes = new ArrayList<>(Page.routes(models, commands));
    api.forEach(route -> routes.add(Route.of(Route.Kind.WORK, "/" + route.command(), route)));
    routes.add(Route.of(Route.Kind.WORK, "/page/explore", explorer));
    var table = new PageTable(models);
    routes.add(Route.of(Route.Kind.WORK, "/page/read", new PageReader(prepared, models)));
    routes.add(Route.of(Route.Kind.WORK, "/page/parse", table::parse));
    routes.add(Route.of(Route.Kind.WORK, "/page/table", table::table));
    routes.add(
        Route.of(
            Route.Kind.OPEN, "/health", request -> Json.reply(new Health("ok", models.names()))));
    routes.add(
        Route.of(
            Route.Kind.OPEN,
            "/openapi.json",
            request -> Json.reply(OpenApi.of(api, commands, guard.needsToken()))));
    routes.addAll(new Recommender(models::analyzer, models.names()).routes());
    listener = new Listener(address, routes, guard, capacity, log);
  }

  /** Where a browser on this machine finds it. */
  public URI address() {
    InetAddress bound = listener.address().getAddress();
    String host =
        bound.isAnyLocalAddress() ? "localhost" : bound.getHostAddress().replaceFirst("%.*", "");
    return URI.create(
        "http://"
            + (host.contains(":") ? "[" + host + "]" : host)
            + ":"
            + listener.address().getPort()
            + "/");
  }

  /** Loads in the background what the first requests will need. */
  public void warmUp() {
    Thread thread =
        Workers.daemon(
            () -> {
              try {
                explorer.warmUp();
                api.get(0)
                    .run(
                        List.of(),
                        Optional.empty(),
                        Source.ofText("", Path.of(""), Explorer.SAMPLE),
                        () -> {},
                        bytes -> {});
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    // A request meets any fault again, and reports it.
    thread.setUncaughtExceptionHandler((stopped, fault) -> {});
    thread.start();
  }

  /** Finishes the requests in hand, and stops. */
  @Override
  public void close() {
    listener.close();
  }
}
