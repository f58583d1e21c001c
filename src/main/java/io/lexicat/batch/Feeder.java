package io.lexicat.batch;

import io.lexicat.base.DocumentProgress;
import io.lexicat.base.Limits;
import io.lexicat.batch.input.Source;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.batch.input.SourceDocuments;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.format.io.TextStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads the inputs and starts their work, only a few parts ahead of the output. */
final class Feeder<T> implements Runnable {
  private final Job<T> job;
  private final Outputs outputs;
  private final RunOptions options;
  private final Optional<Journal> journal;
  private final Executor workers;
  private final BlockingQueue<Event<T>> events;

  /** The characters that may yet be taken into memory. A large document waits for the others. */
  private final Semaphore budget = new Semaphore(Limits.Whole.DOCUMENT.characters());

  private long settings;
  private long bytesRead;
  private long bytesBeforeFile;
  private long bytesSent;

  /** So many parts of the output are in its draft already. */
  private long behind;

  private boolean starts;

  Feeder(
      Job<T> job,
      Outputs outputs,
      RunOptions options,
      Optional<Journal> journal,
      Executor workers,
      BlockingQueue<Event<T>> events) {
    this.job = job;
    this.outputs = outputs;
    this.options = options;
    this.journal = journal;
    this.workers = workers;
    this.events = events;
  }

  @Override
  public void run() {
    try {
      Optional<Throwable> fault = Optional.empty();
      try {
        settings = journal.isPresent() ? options.settings().getAsLong() : 0;
        outputs.forEach(this::feed);
      } catch (RuntimeException | Error stopped) {
        fault = Optional.of(stopped);
      }
      send(new Event.Stop<>(fault));
    } catch (CancellationException unwanted) {
      // The writing thread has stopped, and reports why.
    }
  }

  /** Is called once a part is written. */
  void release(Event.Part<T> part) {
    // A part of a failed document is passed over, and may still be worked on.
    var unused = part.result().whenComplete((result, fault) -> budget.release(part.characters()));
  }

  private void feed(Target target) {
    if (!job.writesOneDocumentAFile() || !outputs.isFolder()) {
      feed(target, source -> documents(source, options.reading().formatOf(source), this::feed));
      return;
    }
    target
        .sources()
        .forEach(
            source -> {
              SourceFormat format = options.reading().formatOf(source);
              if (format.holdsMany()) {
                feedApart(source, format);
              } else {
                feed(target, whole -> documents(whole, format, this::feed));
              }
            });
  }

  /** Gives each of a file's documents an output of its own. */
  private void feedApart(Source file, SourceFormat format) {
    var numbers = new BitSet();
    var whole = new AtomicBoolean(format != SourceFormat.ZIP);
    documents(
        file,
        format,
        document -> {
          Target target = outputs.targetOf(file, document.source());
          target
              .file()
              .map(outputs::numberOf)
              .orElseThrow()
              .ifPresentOrElse(numbers::set, () -> whole.set(false));
          feed(target, unused -> feed(document));
        });
    if (whole.get()) {
      send(new Event.Listed<>(outputs.folderOf(file), numbers));
    }
  }

  private void feed(Target target, Consumer<Source> reading) {
    OptionalLong input =
        journal.isPresent() && target.isFile()
            ? OptionalLong.of(fingerprint(target))
            : OptionalLong.empty();
    Optional<Checkpoint> checkpoint = Optional.empty();
    boolean stale = false;
    if (options.resume() && input.isPresent()) {
      Path file = target.file().orElseThrow();
      try {
        Optional<Journal.Entry> done = journal.orElseThrow().find(input.getAsLong(), file);
        if (done.isPresent()) {
          Checkpoint.delete(file);
          target.sources().forEach(source -> bytesRead += source.size());
          bytesSent = bytesRead;
          send(new Event.Kept<>(done.get()));
          return;
        }
        checkpoint = Checkpoint.read(file, input.getAsLong());
      } catch (IOException e) {
        throw TextStream.unreadable(file.toString(), e);
      }
      stale = checkpoint.isEmpty() && (Files.exists(file) || Checkpoint.exists(file));
    }
    behind = checkpoint.map(Checkpoint::parts).orElse(0L);
    send(new Event.Begin<>(target, input, checkpoint, stale));
    target.sources().forEach(reading);
    send(new Event.End<>());
  }

  private long fingerprint(Target target) {
    var fingerprint = new Fingerprint().add(Long.toString(settings));
    target.sources().forEach(source -> fingerprint.add(source.name()).add(source));
    return fingerprint.value();
  }

  private void documents(Source file, SourceFormat format, Consumer<SourceDocument> each) {
    bytesBeforeFile = bytesRead;
    try (SourceDocuments documents =
        options
            .reading()
            .open(
                file.counting(count -> bytesRead += count),
                format,
                warning -> send(new Event.Warning<>(new Failure(file.name(), warning))))) {
      documents.stream().forEach(each);
    }
  }

  private void feed(SourceDocument document) {
    starts = true;
    try {
      job.cut(document, work -> send(document, work));
    } catch (CancellationException unwanted) {
      throw unwanted;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      Supplier<Job.Result<T>> failing =
          () -> {
            throw new CompletionException(fault);
          };
      send(document, new Job.Work<>(failing, 1, 0));
    }
  }

  private void send(SourceDocument document, Job.Work<T> work) {
    double share = document.listed() ? document.share() : work.share();
    long from = bytesSent;
    long to = bytesBeforeFile + Math.round(share * (bytesRead - bytesBeforeFile));
    bytesSent = to;
    if (behind > 0) {
      behind--;
    } else {
      int characters = Math.min(work.characters(), Limits.Whole.DOCUMENT.characters());
      waitFor(() -> budget.acquire(characters));
      var done = new AtomicLong(from);
      Supplier<Job.Result<T>> task =
          () -> {
            Job.Result<T> result =
                DocumentProgress.during(
                    work.task(), reached -> done.set(from + Math.round(reached * (to - from))));
            done.set(to);
            return result;
          };
      send(
          new Event.Part<>(
              document.name(),
              starts,
              CompletableFuture.supplyAsync(task, workers),
              done::get,
              characters));
    }
    starts = false;
  }

  private void send(Event<T> event) {
    waitFor(() -> events.put(event));
  }

  private interface Waiting {
    void run() throws InterruptedException;
  }

  private static void waitFor(Waiting waiting) {
    try {
      waiting.run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run has stopped");
    }
  }
}
