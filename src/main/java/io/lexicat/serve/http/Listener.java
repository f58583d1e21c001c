package io.lexicat.serve.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.lexicat.base.Faults;
import io.lexicat.base.LexicatException;
import io.lexicat.batch.input.Source;
import io.lexicat.eval.Share;
import io.lexicat.learn.optimize.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.slf4j.LoggerFactory;

/** Takes requests to their routes, on the JDK's HTTP server. */
public final class Listener implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService connections = Executors.newCachedThreadPool(Workers::daemon);
  private final List<Route> routes;
  private final Guard guard;
  private final Bodies bodies;
  private final WorkQueue work;
  private final Memory memory;
  private final Consumer<String> log;

  /** Each request in hand holds it for reading, and closing takes it for writing. */
  private final ReadWriteLock inHand = new ReentrantReadWriteLock();

  private volatile boolean closing;

  /** Starts to listen. */
  public Listener(
      InetSocketAddress address,
      List<Route> routes,
      Guard guard,
      Capacity capacity,
      Consumer<String> log) {
    this.routes = routes;
    this.guard = guard;
    this.bodies = new Bodies(capacity);
    this.work = new WorkQueue(capacity);
    this.memory = new Memory(capacity.memory());
    this.log = log;
    // The JDK reads these once, for its first server.
    long seconds = capacity.time().toSeconds();
    Map.of(
            "sun.net.httpserver.nodelay",
            true,
            "sun.net.httpserver.maxReqTime",
            seconds,
            "sun.net.httpserver.maxRspTime",
            2 * seconds + 1,
            "jdk.httpserver.maxConnections",
            Capacity.CONNECTIONS)
        .forEach((name, value) -> System.getProperties().putIfAbsent(name, value.toString()));
    try {
      server = HttpServer.create(address, Capacity.CONNECTIONS);
    } catch (IOException e) {
      throw new LexicatException(
          "cannot listen on "
              + address.getHostString()
              + ":"
              + address.getPort()
              + " ("
              + e.getMessage()
              + "); give another --port or --host",
          e);
    }
    server.setExecutor(connections);
    server.createContext("/", this::handle);
    server.start();
  }

  public InetSocketAddress address() {
    return server.getAddress();
  }

  /** An exception tells the JDK that the client has gone, and it then lets go of the connection. */
  private void handle(HttpExchange exchange) throws IOException {
    boolean accepted = !closing && inHand.readLock().tryLock();
    boolean unread;
    Memory.Share share = memory.new Share();
    try {
      Reply reply = reply(exchange, accepted, share);
      unread = reply.hasBody(exchange);
      if (!unread) {
        // The JDK ends an exchange as soon as it has sent a reply without a body.
        discardBody(exchange);
      }
      reply.send(exchange);
    } finally {
      share.close();
      if (accepted) {
        inHand.readLock().unlock();
      }
    }
    // A client that is still sending would not see a refusal if the connection were closed now.
    if (unread) {
      discardBody(exchange);
    }
    exchange.close();
  }

  private static void discardBody(HttpExchange exchange) throws IOException {
    exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
  }

  private Reply reply(HttpExchange exchange, boolean accepted, Memory.Share share) {
    try {
      guard
          .checkSite(exchange.getRequestHeaders())
          .ifPresent(
              origin -> {
                exchange.getResponseHeaders().set("Access-Control-Allow-Origin", origin);
                exchange
                    .getResponseHeaders()
                    .set("Access-Control-Expose-Headers", "Lexicat-Warning, Lexicat-Failures");
              });
      if (!accepted) {
        throw new Refusal(HttpURLConnection.HTTP_UNAVAILABLE, "the server is stopping");
      }
      String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
      for (Route route : routes) {
        Matcher matcher = route.path().matcher(path);
        if (matcher.matches()) {
          return reply(exchange, route, matcher, share);
        }
      }
      throw new Refusal(
          HttpURLConnection.HTTP_NOT_FOUND,
          "there is nothing at this address; /openapi.json lists the routes");
    } catch (ExecutionException | IOException | RuntimeException fault) {
      return Reply.of(refusal(fault));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Reply.of(new Refusal(HttpURLConnection.HTTP_UNAVAILABLE, "the server is stopping"));
    }
  }

  private Reply reply(HttpExchange exchange, Route route, Matcher path, Memory.Share share)
      throws ExecutionException, InterruptedException, IOException {
    if (exchange.getRequestMethod().equals("OPTIONS")) {
      return Reply.empty()
          .with("Allow", route.method())
          .with("Access-Control-Allow-Headers", "Authorization, Content-Type, Content-Encoding");
    } else if (!route.allows(exchange.getRequestMethod())) {
      return Reply.of(
              new Refusal(
                  HttpURLConnection.HTTP_BAD_METHOD, "this address takes " + route.method()))
          .with("Allow", route.method());
    } else if (route.kind() != Route.Kind.OPEN) {
      guard.checkToken(exchange.getRequestHeaders(), route.token(path));
    }
    if (route.kind() == Route.Kind.OPEN || route.kind() == Route.Kind.IGNORED) {
      return route.handler().answer(new Request(exchange, path, new byte[0], share));
    }
    byte[] body = bodies.read(exchange, route.kind() == Route.Kind.ANNOTATED);
    try {
      return work.answer(
          route.handler(), new Request(exchange, path, body, share), () -> Peer.hasGone(exchange));
    } finally {
      bodies.release(body);
    }
  }

  private Refusal refusal(Throwable fault) {
    for (Throwable cause : Faults.causes(fault)) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      } else if (cause instanceof LexicatException) {
        return new Refusal(
            HttpURLConnection.HTTP_BAD_REQUEST,
            Faults.describe(cause).replace(Source.STANDARD_INPUT, "the body"));
      } else if (cause instanceof OutOfMemoryError) {
        return new Refusal(HttpURLConnection.HTTP_UNAVAILABLE, Faults.describe(cause));
      }
    }
    log.accept(Faults.describe(fault));
    if (Boolean.getBoolean(Faults.DEBUG)) {
      LoggerFactory.getLogger(Listener.class).error("a request failed", fault);
    }
    return new Refusal(HttpURLConnection.HTTP_INTERNAL_ERROR, Faults.describe(fault));
  }

  /** Refuses new requests, finishes those in hand, and stops. */
  @Override
  public void close() {
    closing = true;
    inHand.writeLock().lock();
    try {
      server.stop(0);
      work.close();
      connections.shutdown();
    } finally {
      inHand.writeLock().unlock();
    }
  }
}
