package io.lexicat.batch.job;

import io.lexicat.batch.Job;
import io.lexicat.batch.Tally;
import io.lexicat.batch.Target;
import io.lexicat.batch.input.Document;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.format.lf.LfFile;
import io.lexicat.format.lf.LogicalItem;
import io.lexicat.format.lf.RealizedItem;
import io.lexicat.format.sentence.JsonWriter;
import io.lexicat.realize.RealizedSentence;
import io.lexicat.uima.cas.LfLayer;
import io.lexicat.uima.run.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Realizes files of logical forms, and writes a text format.
 *
 * @param several whether an item may have several lines, and so needs a blank one after them
 */
public record RealizeJob(Pipeline pipeline, Shape shape, boolean several)
    implements Job<RealizeJob.Items> {
  /** So many items go through the pipeline in one CAS. */
  private static final int BATCH = 20;

  /** A warning shows so many characters of a sentence, and so many of the parts that it lacks. */
  private static final int QUOTED = 60;

  private static final int LISTED = 3;

  /** How a realization is written. */
  public enum Shape {
    TEXT,
    TOKENS,
    JSON
  }

  /** Some items of a document. */
  public record Items(String document, List<RealizedItem> items) {}

  @Override
  public String name() {
    return "realizing";
  }

  @Override
  public void cut(Document document, Consumer<Work<Items>> parts) {
    List<LogicalItem> batch = new ArrayList<>();
    Runnable send =
        () -> {
          List<LogicalItem> items = List.copyOf(batch);
          batch.clear();
          parts.accept(new Work<>(() -> realize(document.name(), items), 1, 0));
        };
    document.source().stream(
        stream ->
            LfFile.stream(
                stream,
                item -> {
                  if (batch.size() == BATCH) {
                    send.run();
                  }
                  batch.add(item);
                }));
    send.run();
  }

  private Result<Items> realize(String document, List<LogicalItem> forms) {
    List<RealizedItem> items =
        pipeline
            .run(cas -> LfLayer.fill(cas, document, Annotating.ENGLISH, forms), LfLayer::results)
            .stream()
            .flatMap(List::stream)
            .toList();
    return result(new Items(document, items), items);
  }

  static <T> Result<T> result(T value, List<RealizedItem> items) {
    Tally tally =
        items.stream()
            .map(item -> item.sentences().isEmpty() || item.sentences().get(0).complete())
            .map(complete -> Tally.of(complete ? ParseStatus.FULL : ParseStatus.PARTIAL))
            .reduce(Tally.NONE, Tally::plus);
    return new Result<>(
        value,
        tally,
        items.stream().flatMap(item -> item.problem().stream()).toList(),
        items.stream()
            .flatMap(item -> item.sentences().stream().limit(1))
            .filter(best -> !best.unexpressed().isEmpty())
            .map(RealizeJob::warning)
            .toList());
  }

  private static String warning(RealizedSentence sentence) {
    List<String> parts = sentence.unexpressed();
    String text = sentence.text();
    return "\""
        + (text.length() > QUOTED
            ? text.substring(0, text.offsetByCodePoints(QUOTED, -1)) + "…"
            : text)
        + "\" does not express "
        + String.join(", ", parts.subList(0, Math.min(LISTED, parts.size())))
        + (parts.size() > LISTED ? ", and more that --to json lists" : "");
  }

  @Override
  public Records<Items> records(Target target) {
    return (part, before, bytes) ->
        Utf8.write(
            out -> {
              int number = Math.toIntExact(before);
              for (RealizedItem item : part.items()) {
                if (shape == Shape.JSON) {
                  JsonWriter.write(item, part.document(), ++number, out);
                } else {
                  out.write(lines(item));
                }
              }
            },
            bytes);
  }

  private String lines(RealizedItem item) {
    String lines =
        item.sentences().stream()
            .map(
                sentence ->
                    (shape == Shape.TOKENS ? String.join(" ", sentence.tokens()) : sentence.text())
                        + "\n")
            .collect(Collectors.joining());
    return several || lines.isEmpty() ? lines + "\n" : lines;
  }
}
