package io.lexicat.serve.http;

import com.sun.net.httpserver.Headers;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps out other sites' pages, which a user's browser would let call a local server, and clients
 * without the token.
 */
public final class Guard {
  /** A name that a stranger controls can be pointed at this machine. An address cannot. */
  private static final Pattern LITERAL =
      Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

  private static final Pattern LOOPBACK =
      Pattern.compile("127(\\.\\d{1,3}){3}|\\[(0:0:0:0:0:0:0:|::)1]");

  private final Pattern addresses;
  private final Set<String> hosts;
  private final Set<String> origins;
  private final Optional<String> token;

  /** Takes where the server listens, and the further host names and origins to let in. */
  public Guard(
      InetSocketAddress address, List<String> hosts, List<String> origins, Optional<String> token) {
    this.addresses = address.getAddress().isLoopbackAddress() ? LOOPBACK : LITERAL;
    this.hosts =
        Stream.concat(Stream.of("localhost", address.getHostString()), hosts.stream())
            .map(Guard::name)
            .collect(Collectors.toSet());
    this.origins =
        origins.stream().map(origin -> origin.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    this.token = token;
  }

  private static String name(String host) {
    return host.toLowerCase(Locale.ROOT).replaceFirst(":\\d*$", "");
  }

  /** Returns the other site from which the request comes, if that is allowed and there is one. */
  Optional<String> checkSite(Headers headers) {
    List<String> given = headers.getOrDefault("Host", List.of());
    if (given.size() != 1) {
      throw new Refusal(HttpURLConnection.HTTP_BAD_REQUEST, "a request needs one Host header");
    }
    String host = given.get(0).toLowerCase(Locale.ROOT);
    if (!hosts.contains(name(host)) && !addresses.matcher(name(host)).matches()) {
      throw new Refusal(
          HttpURLConnection.HTTP_FORBIDDEN,
          "this server does not go by the name " + name(host) + "; start it with --allow-host");
    }
    Optional<String> other =
        Optional.ofNullable(headers.getFirst("Origin"))
            .map(origin -> origin.toLowerCase(Locale.ROOT))
            .filter(
                origin -> !origin.equals("http://" + host) && !origin.equals("https://" + host));
    if (other.isPresent() && !origins.contains(other.get())) {
      throw new Refusal(
          HttpURLConnection.HTTP_FORBIDDEN,
          "pages from " + other.get() + " may not call this server; start it with --allow-origin");
    }
    return other;
  }

  /** Takes the token in the address, for a client that can send no header. */
  void checkToken(Headers headers, Optional<String> inPath) {
    String given =
        inPath
            .or(
                () ->
                    Optional.ofNullable(headers.getFirst("Authorization"))
                        .filter(value -> value.regionMatches(true, 0, "Bearer ", 0, 7))
                        .map(value -> value.substring(7).strip()))
            .orElse("");
    if (token.isPresent()
        && !MessageDigest.isEqual(
            given.getBytes(StandardCharsets.UTF_8), token.get().getBytes(StandardCharsets.UTF_8))) {
      throw new Refusal(
          HttpURLConnection.HTTP_UNAUTHORIZED,
          (given.isEmpty() ? "this server needs its token" : "the token is wrong")
              + "; send the header Authorization: Bearer TOKEN");
    }
  }

  public boolean needsToken() {
    return token.isPresent();
  }
}
