package io.lexicat.batch;

import io.lexicat.base.LexicatException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts one output together from its parts. A document that fails leaves nothing in a file. */
final class Assembly<T> implements Closeable {
  private final Event.Begin<T> begin;
  private final Job.Records<T> records;
  private final Sink sink;
  private final Consumer<Failure> report;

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
      Consumer<Failure> report)
      throws IOException {
    this.begin = begin;
    this.records = records;
    this.report = report;
    Optional<Path> file = begin.target().file();
    if (begin.target().isFile()) {
      sink =
          new Draft(
              file.orElseThrow(), begin.checkpoint().map(found -> found.now().bytes()).orElse(0L));
    } else if (file.filter(Files::isDirectory).isPresent()) {
      throw new LexicatException(file.get() + ": this is a folder; name a file to write");
    } else {
      sink =
          Sink.of(
              file.isPresent() ? Files.newOutputStream(file.get()) : standardOutput,
              file.isPresent());
    }
    begin.checkpoint().ifPresent(this::restore);
  }

  private void restore(Checkpoint checkpoint) {
    parts = checkpoint.parts();
    whole = checkpoint.whole();
    tally = checkpoint.now().tally();
    document = checkpoint.document();
    dropping = checkpoint.dropping();
    failures.addAll(checkpoint.failures());
    failures.forEach(report);
  }

  Tally tally() {
    return tally;
  }

  void add(Event.Part<T> part) throws IOException {
    parts++;
    if (part.starts()) {
      whole++;
      tally = tally.plus(new Tally(1, 0, 0, 0));
      document = new Checkpoint.Mark(sink.length(), tally);
      dropping = false;
    }
    if (dropping) {
      return;
    }
    Job.Result<T> result;
    byte[] bytes;
    try {
      result = part.result().join();
      bytes = records.write(result.value(), tally.sentences());
    } catch (RuntimeException | StackOverflowError fault) {
      drop(Failure.of(part.document(), fault));
      return;
    }
    write(bytes);
    tally = tally.plus(new Tally(0, result.sentences(), result.partial(), 0));
    result.problems().forEach(problem -> fail(new Failure(part.document(), problem)));
  }

  /** The head of the output waits for its first bytes, so that a failure alone prints nothing. */
  private void write(byte[] bytes) throws IOException {
    if (sink.length() == 0) {
      sink.write(records.begin());
    }
    sink.write(bytes);
  }

  private void drop(Failure failure) throws IOException {
    dropping = true;
    whole--;
    fail(failure);
    if (sink instanceof Draft && sink.length() > document.bytes()) {
      tally =
          new Tally(
              tally.documents(),
              document.tally().sentences(),
              document.tally().partial(),
              tally.failures());
      // A checkpoint must never count bytes that are about to be written over.
      save(document.bytes());
      sink.truncate(document.bytes());
    }
  }

  private void fail(Failure failure) {
    tally = tally.plus(new Tally(0, 0, 0, 1));
    if (begin.input().isPresent()) {
      failures.add(failure);
    }
    report.accept(failure);
  }

  /** Leaves what a later run needs to go on from here. */
  void save() throws IOException {
    save(sink.length());
  }

  private void save(long length) throws IOException {
    if (sink instanceof Draft draft && begin.input().isPresent() && records.writesAtOnce()) {
      draft.save(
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

  /** An output of nothing but failed documents is not made, so an earlier one stays. */
  void finish(Job<T> job, Optional<Journal> journal) throws IOException {
    boolean wanted =
        whole > 0 || sink.length() > 0 || (tally.documents() == 0 && !job.writesOneDocumentAFile());
    if (wanted) {
      write(records.end());
    }
    if (sink instanceof Draft draft) {
      Path file = begin.target().file().orElseThrow();
      if (!wanted) {
        Checkpoint.delete(file);
        return;
      }
      job.prepare(file);
      if (journal.isPresent() && begin.input().isPresent()) {
        journal
            .get()
            .add(begin.input().getAsLong(), Draft.fileOf(file), new Journal.Entry(tally, failures));
      }
      draft.publish();
    }
  }

  @Override
  public void close() throws IOException {
    sink.close();
  }
}
