package io.lexicat.batch;

import io.lexicat.base.LexicatException;
import io.lexicat.base.OutputFile;
import io.lexicat.base.Progress;
import io.lexicat.learn.optimize.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * Runs a job over a corpus. One thread reads, the workers analyse, and the caller's thread writes
 * in the input's order. Only a few parts are in memory at once.
 */
public final class Runner<T> {
  private static final int EVENTS_A_THREAD = 6;

  private final Job<T> job;
  private final Outputs outputs;
  private final RunOptions options;
  private final OutputStream standardOutput;
  private final Consumer<String> messages;
  private final BlockingQueue<Event<T>> events;
  private Tally total = Tally.NONE;
  private long kept;
  private long stale;

  /**
   * What a run did.
   *
   * @param kept how many outputs an earlier run had made
   * @param stale how many were made again, since their input, models or options had changed
   * @param report the list of failures, if one was written
   */
  public record Outcome(Tally tally, long kept, long stale, Optional<Path> report) {}

  public Runner(
      Job<T> job,
      Outputs outputs,
      RunOptions options,
      OutputStream standardOutput,
      Consumer<String> messages) {
    this.job = job;
    this.outputs = outputs;
    this.options = options;
    this.standardOutput = standardOutput;
    this.messages = messages;
    this.events = new ArrayBlockingQueue<>(EVENTS_A_THREAD * Math.min(options.threads(), 1 << 12));
  }

  public Outcome run(Progress progress) throws IOException {
    Optional<Path> journalFile =
        outputs
            .place()
            .filter(place -> outputs.canResume() && options.journaled())
            .map(place -> Journal.of(place, outputs.isFolder()));
    Optional<Journal> journal =
        journalFile.isPresent() ? Optional.of(new Journal(journalFile.get())) : Optional.empty();
    outputs.note().ifPresent(note -> messages.accept("lexicat: note: " + note));
    outputs.markAsOwn();
    var report = new FailureReport(options.failures().or(this::usualReport), messages);
    ExecutorService workers = Executors.newFixedThreadPool(options.threads(), Workers::daemon);
    var feeder = new Feeder<>(job, outputs, options, journal, workers, events);
    Thread reading = Workers.daemon(feeder);
    reading.start();
    try (Meter meter = new Meter(progress, job.name(), outputs.bytes())) {
      for (Event<T> event = next(); !(event instanceof Event.Stop); event = next()) {
        if (event instanceof Event.Kept<T> done) {
          kept++;
          total = total.plus(done.entry().tally());
          done.entry().failures().forEach(report::add);
        } else if (event instanceof Event.Begin<T> begin) {
          write(
              begin,
              journal.filter(known -> outputs.isFolder() || options.resume()),
              report,
              meter,
              feeder);
        } else if (event instanceof Event.Listed<T> listed) {
          removeOthers(listed);
        }
      }
      meter.finished();
    } finally {
      reading.interrupt();
      workers.shutdownNow();
    }
    return new Outcome(total, kept, stale, report.written());
  }

  private Optional<Path> usualReport() {
    return outputs
        .place()
        .filter(place -> outputs.isFolder() || Files.isRegularFile(place) || !Files.exists(place))
        .map(
            place ->
                outputs.isFolder()
                    ? place.resolve(FailureReport.NAME)
                    : FailureReport.beside(place));
  }

  private void write(
      Event.Begin<T> begin,
      Optional<Journal> journal,
      FailureReport report,
      Meter meter,
      Feeder<T> feeder)
      throws IOException {
    stale += begin.stale() ? 1 : 0;
    try (var output = new Assembly<T>(begin, job.records(begin.target()), standardOutput, report)) {
      long saved = System.nanoTime();
      while (next() instanceof Event.Part<T> part) {
        long sentences = total.sentences() + output.tally().sentences();
        while (!isSoonDone(part)) {
          meter.reached(part.bytesDone().getAsLong(), sentences);
        }
        output.add(part);
        feeder.release(part);
        meter.reached(part.bytesDone().getAsLong(), total.sentences() + output.tally().sentences());
        if (System.nanoTime() - saved >= options.betweenCheckpoints().toNanos() && output.save()) {
          saved = System.nanoTime();
        }
      }
      output.finish(job.writesOneDocumentAFile(), journal);
      total = total.plus(output.tally());
    } catch (IOException e) {
      if (begin.target().file().isEmpty()) {
        throw e;
      }
      throw OutputFile.failure(begin.target().file().get(), e);
    }
  }

  private static boolean isSoonDone(Event.Part<?> part) {
    try {
      part.result().get(1, TimeUnit.SECONDS);
      return true;
    } catch (TimeoutException notYet) {
      return false;
    } catch (ExecutionException reportedWhenItIsWritten) {
      return true;
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  /** An earlier run's outputs go if their documents have left the file. */
  private void removeOthers(Event.Listed<T> listed) throws IOException {
    if (Files.isDirectory(listed.folder())) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(listed.folder())) {
        for (Path file : files) {
          if (outputs.numberOf(file).stream().anyMatch(number -> !listed.numbers().get(number))) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private static LexicatException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new LexicatException("the run was interrupted; go on with --resume", cause);
  }

  private Event<T> next() {
    try {
      Event<T> event = events.take();
      for (; event instanceof Event.Warning<T> doubt; event = events.take()) {
        messages.accept(FailureReport.warning(doubt.warning()));
      }
      if (event instanceof Event.Stop<T> stop && stop.fault().isPresent()) {
        throw new CompletionException(stop.fault().get());
      }
      return event;
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }
}
