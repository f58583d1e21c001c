package io.lexicat.serve.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import io.lexicat.format.io.TextStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.HexFormat;
import java.util.List;

/** What is sent back. Text is UTF-8. */
public final class Reply {
  public static final String JSON = "application/json";

  /** Clients refuse long headers. */
  private static final int MOST_WARNINGS = 10;

  private static final int LONGEST_WARNING = 300;

  private final int status;
  private final byte[] body;
  private final Headers headers = new Headers();

  public Reply(int status, String mediaType, byte[] body) {
    this.status = status;
    this.body = body;
    headers.set("Content-Type", mediaType + "; charset=utf-8");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    headers.set("Referrer-Policy", "no-referrer");
    headers.set(
        "Content-Security-Policy",
        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
  }

  public static Reply of(String mediaType, String text) {
    return new Reply(HttpURLConnection.HTTP_OK, mediaType, TextStream.bytesOf(text));
  }

  public static Reply empty() {
    return new Reply(HttpURLConnection.HTTP_NO_CONTENT, "text/plain", new byte[0]);
  }

  static Reply of(Refusal refusal) {
    var reply =
        new Reply(refusal.status, "text/plain", TextStream.bytesOf(refusal.getMessage() + "\n"));
    return switch (refusal.status) {
      case HttpURLConnection.HTTP_UNAUTHORIZED -> reply.with("WWW-Authenticate", "Bearer");
      case HttpURLConnection.HTTP_UNAVAILABLE -> reply.with("Retry-After", "1");
      default -> reply;
    };
  }

  public Reply with(String header, String value) {
    headers.add(header, value);
    return this;
  }

  /** Each is a header, in which whatever is not printable ASCII is percent-encoded. */
  public Reply withWarnings(List<String> warnings) {
    for (String warning : warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size()))) {
      var value = new StringBuilder();
      for (byte code :
          TextStream.bytesOf(warning.substring(0, Math.min(LONGEST_WARNING, warning.length())))) {
        value.append(
            code >= ' ' && code <= '~' && code != '%'
                ? Character.toString(code)
                : "%" + HexFormat.of().toHexDigits(code));
      }
      headers.add("Lexicat-Warning", value.toString());
    }
    return this;
  }

  boolean hasBody(HttpExchange exchange) {
    return body.length > 0 && !exchange.getRequestMethod().equals("HEAD");
  }

  void send(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().putAll(headers);
    boolean bodiless = !hasBody(exchange);
    exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
    if (!bodiless) {
      // The JDK keeps a buffer as large as a connection's largest write.
      for (int start = 0; start < body.length; start += Bodies.CHUNK) {
        exchange.getResponseBody().write(body, start, Math.min(Bodies.CHUNK, body.length - start));
      }
      exchange.getResponseBody().flush();
    }
  }
}
