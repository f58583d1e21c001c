package io.lexicat.batch;

import io.lexicat.base.DocumentProgress;
import io.lexicat.base.LexicatException;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.Source;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.batch.input.SourceDocuments;
import io.lexicat.batch.input.SourceFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs a job on one input and on the caller's thread. It writes what {@link Runner} does, and stops
 * at the first fault.
 */
public final class InlineRun<T> {
  private final Job<T> job;
  private final Job.Records<T> records;
  private final OutputStream out;
  private final Runnable checkpoint;
  private final List<String> warnings = new ArrayList<>();
  private long sentences;
  private long beforeDocument;

  private InlineRun(Job<T> job, Source source, OutputStream out, Runnable checkpoint) {
    this.job = job;
    this.records =
        job.records(new Target(Optional.empty(), each -> each.accept(source), false, false));
    this.out = out;
    this.checkpoint = checkpoint;
  }

  /**
   * Returns the warnings.
   *
   * @param checkpoint is called between sentences, and may throw to stop the run
   */
  public static List<String> run(
      Job<?> job, Reading reading, Source source, OutputStream out, Runnable checkpoint)
      throws IOException {
    return new InlineRun<>(job, source, out, checkpoint).run(reading, source);
  }

  private List<String> run(Reading reading, Source source) throws IOException {
    SourceFormat format = reading.formatOf(source);
    if (format.holdsMany() && job.writesOneDocumentAFile()) {
      throw new LexicatException(
          "XMI holds one document, and this format holds many; send them one by one");
    }
    records.begin(out);
    try (SourceDocuments documents = reading.open(source, format)) {
      documents.stream()
          .forEach(
              document -> {
                beforeDocument = sentences;
                job.cut(document, work -> write(document, work));
              });
    }
    records.end(out);
    return warnings;
  }

  private void write(SourceDocument document, Job.Work<T> work) {
    checkpoint.run();
    Job.Result<T> result = DocumentProgress.during(work.task(), share -> checkpoint.run());
    if (!result.problems().isEmpty()) {
      throw new LexicatException(new Failure(document.name(), result.problems().get(0)).message());
    }
    try {
      records.write(
          result.value(), sentences - (records.countsByDocument() ? beforeDocument : 0), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    sentences += result.sentences().sentences();
    result
        .warnings()
        .forEach(warning -> warnings.add(new Failure(document.name(), warning).message()));
  }
}
