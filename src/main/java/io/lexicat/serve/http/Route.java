package io.lexicat.serve.http;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What answers some addresses.
 *
 * @param path a group in it that is named {@code token} may hold the token
 */
public record Route(Kind kind, Pattern path, Handler handler) {
  /** How a request is treated. */
  public enum Kind {
    /** GET, answered at once and without a token. */
    OPEN,
    /** POST, which waits for a thread. */
    WORK,
    /** The same, where the body is a text with all its annotations, and may be larger. */
    ANNOTATED,
    /** POST, answered at once. Its body may be of any size, and is not kept. */
    IGNORED
  }

  /** Makes a reply. A {@link io.lexicat.base.LexicatException} is the client's fault. */
  @FunctionalInterface
  public interface Handler {
    Reply answer(Request request) throws IOException;
  }

  public static Route of(Kind kind, String path, Handler handler) {
    return new Route(kind, Pattern.compile(Pattern.quote(path)), handler);
  }

  String method() {
    return kind == Kind.OPEN ? "GET" : "POST";
  }

  boolean allows(String method) {
    return method.equals(method()) || (method.equals("HEAD") && kind == Kind.OPEN);
  }

  Optional<String> token(Matcher matched) {
    return path.pattern().contains("(?<token>")
        ? Optional.ofNullable(matched.group("token"))
        : Optional.empty();
  }
}
