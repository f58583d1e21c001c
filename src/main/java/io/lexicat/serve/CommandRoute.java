package io.lexicat.serve;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.base.Suggestions;
import io.lexicat.batch.InlineRun;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.Source;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.batch.job.DocumentParts;
import io.lexicat.format.record.TextFields;
import io.lexicat.serve.http.Capacity;
import io.lexicat.serve.http.Refusal;
import io.lexicat.serve.http.Reply;
import io.lexicat.serve.http.Request;
import io.lexicat.serve.http.Route;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** Answers with what a command prints: the body is its input, and the query its options. */
final class CommandRoute implements Route.Handler {
  static final String MODEL = "model";
  static final String NAME = "name";
  private static final String ENCODING = "encoding";

  /** A body's media type chooses its format, as a file's name does. */
  private static final Map<String, String> FORMATS =
      Map.of(
          "application/json",
          "json",
          "application/x-ndjson",
          "jsonl",
          "application/ndjson",
          "jsonl",
          "application/jsonl",
          "jsonl",
          "application/x-jsonlines",
          "jsonl",
          "text/csv",
          "csv",
          "text/tab-separated-values",
          "csv",
          "text/html",
          "html",
          "application/xhtml+xml",
          "html",
          "text/markdown",
          "markdown");

  // Estimates of the heap that a request takes: for its chart, and for each parse of a character.
  private static final long CHART_BYTES = 16 << 20;
  private static final long PARSE_BYTES = 150;

  private final String command;
  private final List<Commands.Option> options;
  private final PreparedCommands prepared;
  private final Models models;
  private final int mostBytes;

  CommandRoute(
      String command,
      Commands commands,
      PreparedCommands prepared,
      Models models,
      Capacity capacity) {
    this.command = command;
    this.prepared = prepared;
    this.models = models;
    this.mostBytes = capacity.reply();
    var model =
        new Commands.Option(MODEL, false, "One of " + String.join(", ", models.names()) + ".");
    var name =
        new Commands.Option(
            NAME,
            false,
            "The body's name as a file, which chooses its format and names its documents.");
    this.options =
        Stream.concat(
                commands.options(command).stream(), Stream.of(model, name).filter(any -> parses()))
            .toList();
  }

  String command() {
    return command;
  }

  List<Commands.Option> options() {
    return options;
  }

  private boolean parses() {
    return !command.equals("realize");
  }

  @Override
  public Reply answer(Request request) throws IOException {
    List<String> flags = new ArrayList<>();
    Optional<Charset> encoding = request.charset();
    Optional<String> model = Optional.empty();
    Optional<String> name = Optional.empty();
    for (Request.Parameter parameter : request.query()) {
      Commands.Option option = option(parameter.name());
      if (option.name().equals(ENCODING)) {
        encoding = Optional.of(charset(parameter.value()));
      } else if (option.name().equals(MODEL)) {
        model = Optional.of(parameter.value());
      } else if (option.name().equals(NAME)) {
        name = Optional.of(parameter.value());
      } else if (!option.isSwitch()) {
        flags.add("--" + option.name() + "=" + parameter.value());
      } else if (isOn(parameter)) {
        flags.add("--" + option.name());
      }
    }
    Source input =
        name.isPresent()
            ? named(name.get(), request, encoding)
            : Source.ofStandardInput(request.body(), encoding);
    if (parses() && flags.stream().noneMatch(flag -> flag.startsWith("--from="))) {
      (name.isPresent()
              ? flagsFor(input)
              : Stream.ofNullable(FORMATS.get(request.mediaType()))
                  .map(format -> "--from=" + format))
          .forEach(flags::add);
    }
    request.reserve(memory(flags, request.size(), name.isPresent()));
    return run(flags, model, input, request::checkpoint, request::reserve);
  }

  /** The body as a file of some name. No file of that name is ever opened. */
  static Source named(String name, Request request, Optional<Charset> encoding) {
    return new Source(name, Path.of("body"), Optional.empty(), encoding, false, request::body);
  }

  /** A command must be told of XMI beforehand, since it then needs a CAS. */
  static Stream<String> flagsFor(Source file) {
    return Stream.of("--from=xmi")
        .filter(
            any ->
                new Reading(Optional.empty(), SourceFormat.TEXT, TextFields.USUAL)
                    .formatOf(file)
                    .isXmi());
  }

  /** The most that the work takes at once, beside its reply. */
  private static long memory(List<String> flags, int size, boolean named) {
    long parses =
        flags.stream()
            .filter(flag -> flag.matches("--nbest=\\+?\\d{1,10}"))
            .mapToLong(flag -> Long.parseLong(flag.substring(flag.indexOf('=') + 1)))
            .max()
            .orElse(1);
    boolean whole = flags.stream().anyMatch(flag -> flag.matches("(?i)--to=(xmi|svg)"));
    boolean markup =
        named
            || flags.stream()
                .anyMatch(
                    flag -> flag.matches("(?i)--from=(html|markdown|jats|pubmed|bioc|tei|xmi)"));
    long held = whole ? size : Math.min(size, DocumentParts.BATCH_CHARACTERS);
    return CHART_BYTES
        + Math.min(1 << 20, parses) * held * PARSE_BYTES
        + (markup
            ? Limits.Whole.MARKUP.bytes(size)
            : whole ? Limits.Whole.DOCUMENT.bytes(size) : 0);
  }

  /** Takes what sets memory aside for the reply as it grows. */
  Reply run(
      List<String> given,
      Optional<String> model,
      Source input,
      Runnable checkpoint,
      LongConsumer reserve)
      throws IOException {
    List<String> flags =
        Stream.concat(given.stream(), parses() ? models.flag(model).stream() : Stream.empty())
            .toList();
    return prepared.with(
        command,
        flags,
        run -> {
          var out = new Bounded(reserve);
          InlineRun.Outcome outcome =
              InlineRun.run(run.job(), run.reading(), input, out, checkpoint);
          Reply reply =
              new Reply(HttpURLConnection.HTTP_OK, run.mediaType(), out.toByteArray())
                  .withWarnings(
                      Stream.concat(outcome.failures().stream(), outcome.warnings().stream())
                          .map(
                              line ->
                                  line.replace(Source.STANDARD_INPUT + ": ", "")
                                      .replace(Source.STANDARD_INPUT, "the body"))
                          .toList());
          return outcome.failures().isEmpty()
              ? reply
              : reply.with("Lexicat-Failures", Integer.toString(outcome.failures().size()));
        });
  }

  private Commands.Option option(String name) {
    List<String> names = options.stream().map(Commands.Option::name).toList();
    if (!names.contains(name)) {
      throw new LexicatException(
          "/"
              + command
              + " has no option '"
              + name
              + "'"
              + Suggestions.among(names, name).map(question -> " (" + question + ")").orElse("")
              + "; it takes "
              + String.join(", ", names));
    }
    return options.get(names.indexOf(name));
  }

  private static boolean isOn(Request.Parameter parameter) {
    if (!parameter.value().matches("(?i)|true|1|false|0")) {
      throw new LexicatException(
          parameter.name() + " takes true or false, not '" + parameter.value() + "'");
    }
    return !parameter.value().matches("(?i)false|0");
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new LexicatException(
          "'" + name + "' is no encoding; give one such as UTF-8 or ISO-8859-2", unknown);
    }
  }

  /** A reply is held whole, so that its status can still tell of a late fault. */
  private final class Bounded extends ByteArrayOutputStream {
    private final LongConsumer reserve;

    Bounded(LongConsumer reserve) {
      this.reserve = reserve;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      if (count > mostBytes - length) {
        throw new Refusal(
            HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
            "the reply would be over the limit of "
                + mostBytes
                + " bytes; send less at once, or start the server with a larger --max-body");
      }
      // The buffer doubles, and is copied at the end.
      reserve.accept(3L * length);
      super.write(bytes, offset, length);
    }
  }
}
