package io.lexicat.batch;

import io.lexicat.base.LexicatException;
import io.lexicat.base.OutputFile;
import io.lexicat.base.Spool;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.sentence.Summary;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts one output together from its parts. A document that fails leaves nothing in a file. */
final class Assembly<T> implements Closeable {
  private final Event.Begin<T> begin;
  private final Job.Records<T> records;
  private final Sink sink;

  /** For a summary to a stream: the draft, and the stream. */
  private final Optional<Map.Entry<Spool, Sink>> spooled;

  private final FailureReport report;

  /** Kept only where a later run may have to repeat them. */
  private final List<Failure> failures = new ArrayList<>();

  private long parts;
  private long whole;
  private Tally tally = Tally.NONE;
  private Checkpoint.Mark document = new Checkpoint.Mark(0, Tally.NONE);
  private boolean dropping;

  Assembly(
      Event.Begin<T> begin,
      Job.Records<T> records,
      OutputStream standardOutput,
      FailureReport report)
      throws IOException {
    this.begin = begin;
    this.records = records;
    this.report = report;
    Optional<Path> file = begin.target().file();
    Sink last;
    if (begin.target().isFile()) {
      last =
          new PendingOutput(
              file.orElseThrow(), begin.checkpoint().map(found -> found.now().bytes()).orElse(0L));
    } else if (file.filter(Files::isDirectory).isPresent()) {
      throw new LexicatException(file.get() + ": this is a folder; name a file to write");
    } else {
      last =
          Sink.of(
              file.isPresent() ? Files.newOutputStream(file.get()) : standardOutput,
              file.isPresent());
    }
    spooled =
        records.summary().isEmpty() || last instanceof PendingOutput
            ? Optional.empty()
            : Optional.of(Map.entry(new Spool(), last));
    sink = spooled.map(both -> Sink.of(both.getKey().out(), false)).orElse(last);
    begin.checkpoint().ifPresent(this::restore);
  }

  private void restore(Checkpoint checkpoint) {
    parts = checkpoint.parts();
    whole = checkpoint.whole();
    tally = checkpoint.now().tally();
    document = checkpoint.document();
    dropping = checkpoint.dropping();
    failures.addAll(checkpoint.failures());
    failures.forEach(report::add);
  }

  Tally tally() {
    return tally;
  }

  void add(Event.Part<T> part) throws IOException {
    parts++;
    if (part.starts()) {
      whole++;
      tally = tally.plus(Tally.DOCUMENT);
      document = new Checkpoint.Mark(sink.length(), tally);
      dropping = false;
    }
    if (dropping) {
      return;
    }
    Job.Result<T> result;
    try {
      result = part.result().join();
      T value = result.value();
      long before =
          tally.sentences() - (records.countsByDocument() ? document.tally().sentences() : 0);
      write(out -> records.write(value, before, out));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      drop(Failure.of(part.document(), fault));
      return;
    }
    tally = tally.plus(result.sentences());
    result.warnings().forEach(warning -> report.warn(new Failure(part.document(), warning)));
    result.problems().forEach(problem -> fail(new Failure(part.document(), problem)));
  }

  /** The head of the output waits for its first bytes, so that a failure alone prints nothing. */
  private void write(OutputFile.Contents contents) throws IOException {
    boolean first = sink.length() == 0;
    var buffered = new BufferedOutputStream(sink.stream(), 1 << 16);
    begin
        .target()
        .write(
            out -> {
              if (first) {
                records.begin(out);
              }
              contents.writeTo(out);
            },
            buffered);
    buffered.flush();
  }

  private void drop(Failure failure) throws IOException {
    dropping = true;
    whole--;
    fail(failure);
    if (sink instanceof PendingOutput && sink.length() > document.bytes()) {
      tally = tally.withSentencesOf(document.tally());
      // A checkpoint must never count bytes that are about to be written over.
      save(document.bytes());
      sink.truncate(document.bytes());
    }
  }

  private void fail(Failure failure) {
    tally = tally.plus(Tally.FAILURE);
    if (begin.input().isPresent()) {
      failures.add(failure);
    }
    report.add(failure);
  }

  /** Leaves what a later run needs to go on from here, and returns whether one could. */
  boolean save() throws IOException {
    save(sink.length());
    return records.writesAtOnce();
  }

  private void save(long length) throws IOException {
    if (sink instanceof PendingOutput pending
        && begin.input().isPresent()
        && records.writesAtOnce()) {
      pending.save(
          new Checkpoint(
              begin.input().getAsLong(),
              parts,
              new Checkpoint.Mark(length, tally),
              document,
              dropping,
              whole,
              failures));
    }
  }

  /**
   * An output of nothing but failed documents is not made. An earlier one stays, unless it is known
   * to be of another input.
   */
  void finish(boolean oneDocumentAFile, Optional<Journal> journal) throws IOException {
    boolean wanted =
        whole > 0 || sink.length() > 0 || (tally.documents() == 0 && !oneDocumentAFile);
    if (wanted) {
      write(records::end);
      if (records.summary().isPresent()) {
        summarize(records.summary().get());
      }
    }
    if (sink instanceof PendingOutput pending) {
      Path file = begin.target().file().orElseThrow();
      if (!wanted) {
        Checkpoint.delete(file);
        if (begin.stale() && journal.filter(Journal::hasEntries).isPresent()) {
          Files.deleteIfExists(file);
        }
        return;
      }
      records.prepare(file);
      if (journal.isPresent() && begin.input().isPresent()) {
        journal
            .get()
            .add(
                begin.input().getAsLong(),
                PendingOutput.fileOf(file),
                new Journal.Entry(tally, failures));
      }
      pending.publish();
    }
  }

  /**
   * A file's draft is replaced only once the summary is whole, so a run that is killed meanwhile
   * can resume.
   */
  private void summarize(Summary summary) throws IOException {
    if (sink instanceof PendingOutput pending) {
      save();
      Path file = begin.target().file().orElseThrow();
      InputStream draft = pending.read();
      try (var result = new Spool()) {
        begin.target().write(out -> summary.write(TextStream.unpacked(draft), out), result.out());
        Checkpoint.delete(file);
        pending.truncate(0);
        result.in().transferTo(pending.stream());
      }
    } else {
      InputStream draft = TextStream.unpacked(spooled.orElseThrow().getKey().in());
      begin
          .target()
          .write(out -> summary.write(draft, out), spooled.orElseThrow().getValue().stream());
    }
  }

  @Override
  public void close() throws IOException {
    if (spooled.isPresent()) {
      spooled.get().getKey().close();
      spooled.get().getValue().close();
    }
    sink.close();
  }
}
