package io.lexicat.serve.http;

import com.sun.net.httpserver.HttpExchange;
import io.lexicat.format.io.TextStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;

/**
 * Reads the bodies of requests, within a limit for each and one for all that are in hand.
 * Thread-safe.
 */
final class Bodies {
  static final int CHUNK = 1 << 14;

  private final Capacity capacity;
  private final Semaphore room;

  Bodies(Capacity capacity) {
    this.capacity = capacity;
    room = new Semaphore(capacity.bodies());
  }

  /** The body, unpacked if it is gzip. The caller {@linkplain #release releases} it. */
  byte[] read(HttpExchange exchange, boolean annotated) {
    int most = annotated ? capacity.annotatedBody() : capacity.body();
    String coding =
        Objects.requireNonNullElse(
            exchange.getRequestHeaders().getFirst("Content-Encoding"), "identity");
    if (!coding.matches("(?i)identity|(x-)?gzip")) {
      throw new Refusal(
          HttpURLConnection.HTTP_UNSUPPORTED_TYPE,
          "the body is packed as " + coding + "; send it plain or as gzip");
    }
    String length = exchange.getRequestHeaders().getFirst("Content-Length");
    if (length != null && length.matches("\\d{1,18}") && Long.parseLong(length) > most) {
      throw tooLarge(most);
    }
    var body = new ByteArrayOutputStream();
    boolean kept = false;
    try {
      // It stays open: closing it would close the connection under a refusal.
      InputStream in = TextStream.unpacked(exchange.getRequestBody());
      byte[] chunk = new byte[CHUNK];
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        if (body.size() + count > most) {
          throw tooLarge(most);
        } else if (!room.tryAcquire(count)) {
          throw new Refusal(
              HttpURLConnection.HTTP_UNAVAILABLE,
              "the server holds too many large requests; try again soon");
        }
        body.write(chunk, 0, count);
      }
      byte[] bytes = body.toByteArray();
      if (startsWith(bytes, 0x1f, 0x8b) || startsWith(bytes, 'P', 'K', 3, 4)) {
        throw new Refusal(
            HttpURLConnection.HTTP_UNSUPPORTED_TYPE, "the body is an archive; send what is in it");
      }
      kept = true;
      return bytes;
    } catch (IOException e) {
      throw new Refusal(
          HttpURLConnection.HTTP_BAD_REQUEST,
          "the body is cut short or damaged (" + e.getMessage() + "); send it again");
    } finally {
      room.release(kept ? 0 : body.size());
    }
  }

  void release(byte[] body) {
    room.release(body.length);
  }

  private static boolean startsWith(byte[] bytes, int... magic) {
    return bytes.length >= magic.length
        && IntStream.range(0, magic.length).allMatch(i -> bytes[i] == (byte) magic[i]);
  }

  private static Refusal tooLarge(int most) {
    return new Refusal(
        HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
        "the body is over the limit of "
            + most
            + " bytes; split it, or start the server with a larger --max-body");
  }
}
