package io.lexicat.batch;

import io.lexicat.base.DocumentProgress;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Spool;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.Source;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.batch.input.SourceDocuments;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.format.sentence.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Runs a job on one input and on the caller's thread. It writes what {@link Runner} does. A faulty
 * record or form fails alone, and any other fault stops the run.
 */
public final class InlineRun<T> {
  private final Job<T> job;
  private final Job.Records<T> records;
  private final OutputStream out;
  private final Runnable checkpoint;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private long sentences;
  private long beforeDocument;
  private long succeeded;

  /** The messages of a run in which something succeeded, or nothing failed. */
  public record Outcome(List<String> failures, List<String> warnings) {}

  private InlineRun(Job<T> job, Source source, OutputStream out, Runnable checkpoint) {
    this.job = job;
    this.records =
        job.records(new Target(Optional.empty(), each -> each.accept(source), false, false));
    this.out = out;
    this.checkpoint = checkpoint;
  }

  /** The checkpoint is called between sentences, and may throw to stop the run. */
  public static Outcome run(
      Job<?> job, Reading reading, Source source, OutputStream out, Runnable checkpoint)
      throws IOException {
    var direct = new InlineRun<>(job, source, out, checkpoint);
    Optional<Summary> summary = direct.records.summary();
    if (summary.isEmpty()) {
      return direct.run(reading, source);
    }
    try (var draft = new Spool()) {
      Outcome outcome = new InlineRun<>(job, source, draft.out(), checkpoint).run(reading, source);
      summary.get().write(draft.in(), out);
      return outcome;
    }
  }

  private Outcome run(Reading reading, Source source) throws IOException {
    SourceFormat format = reading.formatOf(source);
    if (format.holdsMany() && job.writesOneDocumentAFile()) {
      throw new LexicatException(
          "XMI holds one document, and this format holds many; send them one by one");
    }
    records.begin(out);
    try (SourceDocuments documents = reading.open(source, format, warnings::add)) {
      documents.stream().forEach(this::write);
    }
    if (succeeded == 0 && !failures.isEmpty()) {
      throw new LexicatException(failures.get(0));
    }
    records.end(out);
    return new Outcome(failures, warnings);
  }

  private void write(SourceDocument document) {
    beforeDocument = sentences;
    try {
      job.cut(document, work -> write(document, work));
    } catch (LexicatException fault) {
      // What has been written cannot be taken back, and a cut-off body is no faulty record.
      if (!document.listed()
          || sentences > beforeDocument
          || document.source().shortName().endsWith(SourceDocuments.REST)) {
        throw fault;
      }
      failures.add(Failure.of(document.name(), fault).message());
    }
  }

  private void write(SourceDocument document, Job.Work<T> work) {
    checkpoint.run();
    Job.Result<T> result = DocumentProgress.during(work.task(), share -> checkpoint.run());
    try {
      records.write(
          result.value(), sentences - (records.countsByDocument() ? beforeDocument : 0), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Tally tally = result.sentences();
    sentences += tally.sentences();
    succeeded +=
        result.problems().isEmpty() || tally.sentences() > result.problems().size() ? 1 : 0;
    UnaryOperator<String> named = message -> new Failure(document.name(), message).message();
    result.problems().stream().map(named).forEach(failures::add);
    result.warnings().stream().map(named).forEach(warnings::add);
    if (tally.skipped() > 0) {
      warnings.add(
          named.apply(
              Tally.counted(tally.skipped(), "sentence") + " skipped as too long to parse"));
    }
  }
}
