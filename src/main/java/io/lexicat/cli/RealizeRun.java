package io.lexicat.cli;

import io.lexicat.format.JsonWriter;
import io.lexicat.format.LfFile;
import io.lexicat.format.LogicalItem;
import io.lexicat.format.RealizedItem;
import io.lexicat.uima.cas.LfLayer;
import io.lexicat.uima.cas.Pipeline;
import io.lexicat.uima.cas.XmiFiles;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Takes files of logical forms through the annotators to their outputs, in the input's order. */
final class RealizeRun {
  /** So many items go through the pipeline in one CAS, unless the output is XMI. */
  private static final int BATCH = 20;

  private final Console console;
  private final Pipeline pipeline;
  private final int threads;
  private int items;
  private int faulty;
  private int fragmentary;

  RealizeRun(Console console, Pipeline pipeline, int threads) {
    this.console = console;
    this.pipeline = pipeline;
    this.threads = threads;
  }

  /**
   * Returns whether every item could be read.
   *
   * @param several whether an item may have several lines, and so needs a blank one after them
   */
  boolean run(List<Target> targets, OutputFormat to, boolean several) throws IOException {
    List<Source> sources = targets.stream().flatMap(target -> target.sources().stream()).toList();
    XmiFiles files = new XmiFiles();
    try (InputProgress progress = new InputProgress(console.progress(), "realizing", sources)) {
      for (Target target : targets) {
        if (to != OutputFormat.XMI) {
          target.writeText(console, out -> writeItems(target, to, several, out, progress));
        } else if (!target.sources().isEmpty()) {
          Source source = target.sources().get(0);
          List<LogicalItem> all = read(source);
          pipeline
              .run(
                  cas -> LfLayer.fill(cas, source.shortName().toString(), Annotating.ENGLISH, all),
                  cas -> {
                    target.writeXmi(console, cas, files);
                    return LfLayer.results(cas);
                  })
              .forEach(this::count);
          progress.finished(source, 1);
        }
      }
    }
    if (fragmentary > 0) {
      console
          .messages()
          .println(
              fragmentary + " of " + items + " items came out as fragments; --to json marks them");
    }
    return faulty == 0;
  }

  private List<LogicalItem> read(Source source) {
    LfFile file = LfFile.read(source.text(console));
    file.warning(source.name())
        .ifPresent(warning -> console.messages().println("lexicat: " + warning));
    return file.items();
  }

  private void writeItems(
      Target target, OutputFormat to, boolean several, Writer out, InputProgress progress)
      throws IOException {
    int number = 0;
    for (Source source : target.sources()) {
      List<LogicalItem> all = read(source);
      List<Supplier<List<RealizedItem>>> jobs = new ArrayList<>();
      for (int start = 0; start < all.size(); start += BATCH) {
        List<LogicalItem> batch = all.subList(start, Math.min(all.size(), start + BATCH));
        jobs.add(
            () ->
                pipeline.run(
                    cas -> LfLayer.fill(cas, source.name(), Annotating.ENGLISH, batch),
                    LfLayer::results));
      }
      try (InOrder<List<RealizedItem>> results = new InOrder<>(jobs.iterator(), threads)) {
        for (int job = 0; job < jobs.size(); job++) {
          for (RealizedItem item : results.next()) {
            count(item);
            if (to == OutputFormat.JSON) {
              JsonWriter.write(item, source.name(), ++number, out);
            } else {
              out.write(lines(item, to == OutputFormat.TOKENS, several));
            }
          }
          out.flush();
          progress.finished(source, jobs.size());
        }
      }
    }
  }

  private static String lines(RealizedItem item, boolean tokens, boolean several) {
    String lines =
        item.sentences().stream()
            .map(
                sentence -> (tokens ? String.join(" ", sentence.tokens()) : sentence.text()) + "\n")
            .collect(Collectors.joining());
    return several || lines.isEmpty() ? lines + "\n" : lines;
  }

  private void count(RealizedItem item) {
    items++;
    fragmentary += !item.sentences().isEmpty() && !item.sentences().get(0).complete() ? 1 : 0;
    if (item.problem().isPresent()) {
      faulty++;
      console.messages().println("lexicat: " + item.problem().get());
    }
  }
}
