package io.lexicat.serve.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.LexicatException;
import io.lexicat.eval.Share;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guards and limits, around routes that do no linguistics. */
class ListenerTest {
  private static final int BODY = 1000;
  private static final Duration LONG = Duration.ofMinutes(1);
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  static {
    // The JDK keeps its first server's limits, so one test's short ones would hold for all.
    System.setProperty("sun.net.httpserver.maxReqTime", "600");
    System.setProperty("sun.net.httpserver.maxRspTime", "600");
  }

  private final Semaphore begun = new Semaphore(0);
  private final Semaphore mayEnd = new Semaphore(0);
  private final CompletableFuture<Request> held = new CompletableFuture<>();
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final List<Listener> listeners = new ArrayList<>();

  private final List<Route> routes =
      List.of(
          Route.of(Route.Kind.OPEN, "/open", request -> Reply.of("text/plain", "up")),
          Route.of(
              Route.Kind.WORK,
              "/echo",
              request -> new Reply(200, "text/plain", request.body().readAllBytes())),
          Route.of(
              Route.Kind.WORK,
              "/slow",
              request -> {
                held.complete(request);
                begun.release();
                mayEnd.acquireUninterruptibly();
                return Reply.of("text/plain", "done");
              }),
          Route.of(
              Route.Kind.WORK,
              "/broken",
              request -> {
                throw new IllegalStateException("a bug");
              }),
          Route.of(
              Route.Kind.OPEN,
              "/warn",
              request -> Reply.empty().withWarnings(List.of("é\r\nSet-Cookie: 5%"))));

  private Client start(int threads, int queue, Duration time, Optional<String> token) {
    var guard = new Guard(ANY_PORT, List.of("Parser.test"), List.of("https://friend.test"), token);
    var listener =
        new Listener(ANY_PORT, routes, guard, new Capacity(BODY, threads, queue, time), log::add);
    listeners.add(listener);
    return new Client(URI.create("http://127.0.0.1:" + listener.address().getPort()));
  }

  private Client start() {
    return start(2, 0, LONG, Optional.empty());
  }

  private CompletableFuture<Client.Answer> slow(Client client) {
    return client.send("POST", "/slow", new byte[0]);
  }

  @AfterEach
  void stop() {
    mayEnd.release(100);
    listeners.forEach(Listener::close);
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:80,200", "127.0.0.1,200", "[::1]:8080,200", "parser.TEST:1,200",
    "stranger.test,403", "localhost.stranger.test,403", "127.0.0.1.stranger.test,403",
        "192.0.2.1,403"
  })
  void onlyItsOwnNamesAreAnswered(String host, int status) {
    assertThat(start().raw("GET /open HTTP/1.1\r\nHost: " + host + "\r\n\r\n"))
        .startsWith("HTTP/1.1 " + status);
  }

  @ParameterizedTest
  @CsvSource({
    "http://localhost:1,200",
    "https://friend.test,200",
    "http://localhost:2,403",
    "http://friend.test,403",
    "null,403"
  })
  void onlyItsOwnPagesAndThoseOfFriendsMayCall(String origin, int status) {
    String reply =
        start()
            .raw(
                "POST /echo HTTP/1.1\r\nHost: localhost:1\r\nOrigin: "
                    + origin
                    + "\r\nContent-Length: 1\r\n\r\nx");
    assertThat(reply).startsWith("HTTP/1.1 " + status);
    assertThat(reply.contains("Access-control-allow-origin: " + origin))
        .isEqualTo(origin.startsWith("https"));
  }

  @Test
  void workNeedsTheToken() {
    Client client = start(1, 0, LONG, Optional.of("sesame"));
    assertThat(client.post("/echo", "x").text(401)).contains("needs its token");
    assertThat(client.post("/echo", "x", "Authorization", "Bearer sesam").text(401))
        .contains("wrong");
    assertThat(client.post("/echo", "x", "Authorization", "bearer sesame").text(200))
        .isEqualTo("x");
    assertThat(client.get("/open").text(200)).isEqualTo("up");
    assertThat(
            client
                .send("OPTIONS", "/echo", new byte[0], "Origin", "https://friend.test")
                .join()
                .status())
        .isEqualTo(204);
  }

  @Test
  void aBodyIsLimitedHoweverItIsSent() throws IOException {
    Client client = start();
    assertThat(client.post("/echo", "x".repeat(BODY)).text(200)).hasSize(BODY);
    assertThat(client.post("/echo", "x".repeat(BODY + 1)).text(413)).contains("1000 bytes");
    assertThat(client.post("/echo", new byte[5 << 20]).status()).isEqualTo(413);
    assertThat(client.post("/echo", gzip(BODY), "Content-Encoding", "gzip").text(200))
        .hasSize(BODY);
    assertThat(client.post("/echo", gzip(100 * BODY)).status()).isEqualTo(413);
    assertThat(
            client.raw(
                "POST /echo HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n400\r\n"
                    + "x".repeat(0x400)
                    + "\r\n0\r\n\r\n"))
        .startsWith("HTTP/1.1 413");
  }

  private static byte[] gzip(int length) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write("x".repeat(length).getBytes(UTF_8));
    }
    return packed.toByteArray();
  }

  @Test
  void aSlowRequestHoldsUpNoOther() {
    Client client = start();
    var slow = slow(client);
    begun.acquireUninterruptibly();
    assertThat(client.post("/echo", "x").text(200)).isEqualTo("x");
    assertThat(slow).isNotDone();
  }

  @Test
  void aFullQueueRefusesAndThenRecovers() {
    Client client = start(1, 1, LONG, Optional.empty());
    var first = slow(client);
    begun.acquireUninterruptibly();
    var second = slow(client);
    var third = slow(client);
    Client.Answer refused = second.applyToEither(third, answer -> answer).join();
    assertThat(refused.text(503)).contains("queue is full");
    assertThat(refused.header("Retry-After")).containsExactly("1");
    assertThat(client.get("/open").status()).isEqualTo(200);
    mayEnd.release(2);
    assertThat(List.of(first, second, third))
        .map(answer -> answer.join().status())
        .containsExactlyInAnyOrder(200, 200, 503);
    assertThat(client.post("/echo", "x").status()).isEqualTo(200);
  }

  @Test
  void lateWorkIsRefusedAndToldToStop() {
    Client client = start(1, 0, Duration.ofSeconds(1), Optional.empty());
    assertThat(slow(client).join().text(503)).contains("limit of 1 s");
    assertThatThrownBy(held.join()::checkpoint).isInstanceOf(CancellationException.class);
  }

  @Test
  void closingFinishesWhatWasAcceptedAndAcceptsNoMore() {
    Client client = start();
    var slow = slow(client);
    begun.acquireUninterruptibly();
    var closed =
        CompletableFuture.runAsync(listeners.remove(0)::close, task -> new Thread(task).start());
    Client.Answer late;
    do {
      late = client.get("/open");
    } while (late.status() == 200);
    assertThat(late.text(503)).contains("stopping");
    assertThat(closed).isNotDone();
    mayEnd.release();
    assertThat(slow.join().text(200)).isEqualTo("done");
    closed.join();
  }

  @Test
  void brokenRequestsGetAStatusAndTheServerGoesOn() throws IOException {
    Client client = start(1, 0, LONG, Optional.empty());
    String post = "POST /echo HTTP/1.1\r\nHost: localhost\r\n";
    assertThat(client.raw(post + "Content-Length: 9\r\n\r\nhalf"))
        .startsWith("HTTP/1.1 400")
        .contains("cut short");
    assertThat(client.raw(post + "Transfer-Encoding: chunked\r\n\r\nzz\r\n"))
        .startsWith("HTTP/1.1 400");
    assertThat(client.raw("POST /echo?a=%zz HTTP/1.1\r\nHost: localhost\r\n\r\n"))
        .startsWith("HTTP/1.1 400");
    assertThat(client.raw("GET /open HTTP/1.1\r\n\r\n")).startsWith("HTTP/1.1 400");
    assertThat(client.raw("hello\r\n\r\n")).startsWith("HTTP/1.1 400");
    for (int i = 0; i < 20; i++) {
      try (Socket dropped = client.open(post + "Content-Length: 9\r\n\r\nhalf")) {
        dropped.setSoLinger(true, 0);
      }
    }
    assertThat(client.post("/echo", "x", "Content-Encoding", "br").text(415)).contains("br");
    assertThat(
            client.post("/echo", "x", "Content-Type", "multipart/form-data; boundary=x").text(415))
        .contains("--data-binary");
    assertThat(client.post("/echo", "PK\3\4").text(415)).contains("archive");
    assertThat(client.get("/echo").header("Allow")).containsExactly("POST");
    assertThat(client.get("/nothing").status()).isEqualTo(404);
    assertThat(log).isEmpty();
    assertThat(client.post("/broken", "").text(500)).contains("a bug");
    assertThat(log).hasSize(1);
    assertThat(client.post("/echo", "x").text(200)).isEqualTo("x");
  }

  @Test
  void aWarningCannotLeaveItsHeader() {
    assertThat(start().get("/warn").header("Lexicat-Warning"))
        .containsExactly("%c3%a9%0d%0aSet-Cookie: 5%25");
  }

  @Test
  void aPortInUseIsNamed() {
    start();
    InetSocketAddress taken = listeners.get(0).address();
    var guard = new Guard(taken, List.of(), List.of(), Optional.empty());
    assertThatThrownBy(
            () -> new Listener(taken, routes, guard, new Capacity(1, 1, 1, LONG), log::add))
        .isInstanceOf(LexicatException.class)
        .hasMessageContainingAll(":" + taken.getPort(), "--port");
  }

  @Test
  void workStopsWhenItsClientHasGone() throws IOException {
    try (Socket unused =
        start().open("POST /slow HTTP/1.1\r\nHost: localhost\r\nContent-Length: 0\r\n\r\n")) {
      begun.acquireUninterruptibly();
    }
    assertThatThrownBy(
            () -> {
              for (int wait = 0; wait < 6000; wait++) {
                held.join().checkpoint();
                Thread.sleep(10);
              }
            })
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aRequestWaitsForMemoryOnlyWhileItHoldsNone() {
    var memory = new Memory(10 << 10);
    Memory.Share first = memory.new Share();
    Memory.Share second = memory.new Share();
    first.take(8 << 10, () -> {});
    second.take(1 << 10, () -> {});
    assertThatThrownBy(() -> second.take(2 << 10, () -> {})).hasMessageContaining("try again");
    assertThatThrownBy(() -> memory.new Share().take(11 << 10, () -> {}))
        .hasMessageContaining("more memory");
    var waits = new AtomicInteger();
    memory.new Share()
        .take(
            9 << 10,
            () -> {
              if (waits.incrementAndGet() == 1) {
                first.close();
              }
            });
    assertThat(waits).hasValue(1);
  }
}
