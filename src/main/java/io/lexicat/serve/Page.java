package io.lexicat.serve;

import io.lexicat.serve.http.Json;
import io.lexicat.serve.http.Refusal;
import io.lexicat.serve.http.Reply;
import io.lexicat.serve.http.Route;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of the page, which come from the jar. */
final class Page {
  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private Page() {}

  /** What the page can offer. */
  record Setup(List<String> models, List<Download> downloads) {}

  /**
   * A format of a command.
   *
   * @param ofParse whether it can show a single parse
   */
  record Download(String command, String format, String extension, boolean ofParse) {}

  static List<Route> routes(Models models, Commands commands) {
    List<Download> downloads =
        Stream.of("parse", "extract")
            .flatMap(
                command ->
                    commands.formats(command).stream()
                        .map(
                            format ->
                                new Download(
                                    command,
                                    format.name(),
                                    format.mediaType().endsWith("ndjson")
                                        ? format.extension() + "l"
                                        : format.extension(),
                                    format.writer().isPresent())))
            .toList();
    return List.of(
        Route.of(Route.Kind.OPEN, "/", request -> file("index", "html")),
        Route.of(
            Route.Kind.OPEN,
            "/page/setup",
            request -> Json.reply(new Setup(models.names(), downloads))),
        new Route(
            Route.Kind.OPEN,
            Pattern.compile("/page/([a-z]+)\\.(css|js|svg)"),
            request -> file(request.inPath(1).orElseThrow(), request.inPath(2).orElseThrow())));
  }

  private static Reply file(String name, String extension) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream("page/" + name + "." + extension)) {
      if (in == null) {
        throw new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "the page has no such file");
      }
      return new Reply(
          HttpURLConnection.HTTP_OK,
          Objects.requireNonNull(MEDIA_TYPES.get(extension)),
          in.readAllBytes());
    }
  }
}
