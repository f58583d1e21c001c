package io.lexicat.serve.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A request that has been let in, with its whole body. */
public final class Request {
  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\";\\s]*)");

  private final MatchResult path;
  private final List<Parameter> query;
  private final String contentType;
  private final byte[] body;
  final Memory.Share memory;
  private volatile boolean abandoned;

  /** A name in the query, and its value or the empty string. */
  public record Parameter(String name, String value) {}

  Request(HttpExchange exchange, MatchResult path, byte[] body, Memory.Share memory) {
    this.memory = memory;
    this.path = path;
    this.body = body;
    this.contentType =
        Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Type"), "");
    this.query =
        Stream.of(
                Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                    .split("&", -1))
            .filter(pair -> !pair.isEmpty())
            .map(pair -> pair.split("=", 2))
            .map(
                pair ->
                    new Parameter(
                        URLDecoder.decode(pair[0], StandardCharsets.UTF_8),
                        pair.length == 1 ? "" : URLDecoder.decode(pair[1], StandardCharsets.UTF_8)))
            .toList();
    if (contentType.regionMatches(true, 0, "multipart/", 0, 10)) {
      throw new Refusal(
          HttpURLConnection.HTTP_UNSUPPORTED_TYPE,
          "the body is a form; send the input itself, as with curl --data-binary @FILE");
    }
  }

  /** What a group of its route's pattern matched. */
  public Optional<String> inPath(int group) {
    return Optional.ofNullable(path.group(group));
  }

  public List<Parameter> query() {
    return query;
  }

  public InputStream body() {
    return new ByteArrayInputStream(body);
  }

  /** Its {@code Content-Type} in lower case, without parameters. */
  public String mediaType() {
    return contentType.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
  }

  /** The encoding that its {@code Content-Type} states. */
  public Optional<Charset> charset() {
    Matcher stated = CHARSET.matcher(contentType);
    try {
      return stated.find() ? Optional.of(Charset.forName(stated.group(1))) : Optional.empty();
    } catch (IllegalArgumentException unknown) {
      throw new Refusal(
          HttpURLConnection.HTTP_UNSUPPORTED_TYPE,
          "'" + stated.group(1) + "' is no encoding; send UTF-8");
    }
  }

  /** The size of its body in bytes. */
  public int size() {
    return body.length;
  }

  /** Sets so many bytes of the heap aside until the reply is sent, or refuses the request. */
  public void reserve(long bytes) {
    memory.take(bytes, this::checkpoint);
  }

  void abandon() {
    abandoned = true;
  }

  /** Throws if its time is up or its client has gone, so that no more work is spent on it. */
  public void checkpoint() {
    if (abandoned) {
      throw new CancellationException();
    }
  }
}
