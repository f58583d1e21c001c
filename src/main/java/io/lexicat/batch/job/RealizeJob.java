package io.lexicat.batch.job;

import io.lexicat.base.DocumentProgress;
import io.lexicat.batch.Job;
import io.lexicat.batch.Tally;
import io.lexicat.batch.Target;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.format.lf.LfFile;
import io.lexicat.format.lf.LogicalItem;
import io.lexicat.format.lf.RealizedItem;
import io.lexicat.format.sentence.JsonWriter;
import io.lexicat.realize.RealizedSentence;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.hypertag.Hypertagger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Realizes files of logical forms, and writes a text format.
 *
 * @param several whether an item may have several lines, and so needs a blank one after them
 */
public record RealizeJob(Realizing realizing, Shape shape, boolean several)
    implements Job<RealizeJob.Items> {
  /** So many items are realized in one part. */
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

  /** Realizes some items of a document, which has so many before them. */
  @FunctionalInterface
  public interface Realizing {
    List<RealizedItem> of(String document, int before, List<LogicalItem> forms);

    /** An item with a fault gets a problem, and leaves the others whole. */
    static Realizing by(Hypertagger hypertagger, Realizer realizer) {
      return (document, before, forms) -> {
        List<RealizedItem> items = new ArrayList<>();
        for (LogicalItem form : forms) {
          DocumentProgress.reached((double) items.size() / forms.size());
          List<Realizer.Input> tagged;
          try {
            tagged =
                form.alternatives().stream()
                    .filter(one -> one.size() > 0 && form.problem().isEmpty())
                    .map(one -> realizer.tagged(one, hypertagger))
                    .toList();
          } catch (IllegalArgumentException fault) {
            String problem =
                "%s: item %d: %s; mend the form"
                    .formatted(document, before + items.size() + 1, fault.getMessage());
            items.add(new RealizedItem(List.of(), Optional.of(problem)));
            continue;
          }
          items.add(new RealizedItem(realizer.realize(tagged), form.problem()));
        }
        return items;
      };
    }
  }

  /** Some items of a document. */
  public record Items(String document, List<RealizedItem> items) {}

  @Override
  public String name() {
    return "realizing";
  }

  @Override
  public void cut(SourceDocument document, Consumer<Work<Items>> parts) {
    List<LogicalItem> batch = new ArrayList<>();
    var sent = new AtomicInteger();
    Runnable send =
        () -> {
          List<LogicalItem> items = List.copyOf(batch);
          batch.clear();
          int before = sent.getAndAdd(items.size());
          parts.accept(new Work<>(() -> realize(document.name(), before, items), 1, 0));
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

  private Result<Items> realize(String document, int before, List<LogicalItem> forms) {
    List<RealizedItem> items = realizing.of(document, before, forms);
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
