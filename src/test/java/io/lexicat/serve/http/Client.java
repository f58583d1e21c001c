package io.lexicat.serve.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Calls a server that a test or the benchmark has started. */
public final class Client {
  private final URI address;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** A reply. */
  public record Answer(int status, String text, HttpHeaders headers) {
    public List<String> header(String name) {
      return headers.allValues(name);
    }

    /** The text of a reply that must have the given status. */
    public String text(int wanted) {
      if (status != wanted) {
        throw new AssertionError("status " + status + " and not " + wanted + ": " + text);
      }
      return text;
    }
  }

  public Client(URI address) {
    this.address = address;
  }

  /** Takes headers as names and values in turn. */
  public Answer get(String path, String... headers) {
    return send("GET", path, new byte[0], headers).join();
  }

  public Answer post(String path, String body, String... headers) {
    return post(path, body.getBytes(UTF_8), headers);
  }

  public Answer post(String path, byte[] body, String... headers) {
    return send("POST", path, body, headers).join();
  }

  CompletableFuture<Answer> send(String method, String path, byte[] body, String... headers) {
    var request =
        HttpRequest.newBuilder(address.resolve(path))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    for (int i = 0; i < headers.length; i += 2) {
      request.header(headers[i], headers[i + 1]);
    }
    return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8))
        .thenApply(reply -> new Answer(reply.statusCode(), reply.body(), reply.headers()));
  }

  /** Sends just these characters, and gives all that comes back. */
  String raw(String request) {
    try (Socket socket = open(request)) {
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Socket open(String request) throws IOException {
    var socket = new Socket(address.getHost(), address.getPort());
    socket.getOutputStream().write(request.getBytes(UTF_8));
    return socket;
  }
}
