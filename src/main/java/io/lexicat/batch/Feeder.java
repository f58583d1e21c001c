package io.lexicat.batch;

import io.lexicat.format.TextStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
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
  private long settings;
  private long bytesRead;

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

  private void feed(Target target) {
    if (!job.writesOneDocumentAFile() || !outputs.isFolder()) {
      feed(target, source -> documents(source, this::feed));
      return;
    }
    target
        .sources()
        .forEach(
            source -> {
              if (options.lines().applies().test(source)) {
                Path folder = outputs.fileOf(source);
                String name = String.valueOf(folder.getFileName());
                int dot = name.lastIndexOf('.');
                documents(
                    source,
                    document ->
                        feed(
                            Target.of(
                                folder
                                    .resolveSibling(name.substring(0, dot))
                                    .resolve(
                                        document.shortName().getFileName() + name.substring(dot)),
                                document),
                            this::feed));
              } else {
                feed(target, whole -> documents(whole, this::feed));
              }
            });
  }

  private void feed(Target target, Consumer<Source> reading) {
    OptionalLong input =
        journal.isPresent() && target.isFile()
            ? OptionalLong.of(stamp(target))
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
          send(new Event.Kept<>(done.get(), bytesRead));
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

  private long stamp(Target target) {
    var stamp = new Stamp().add(Long.toString(settings));
    target.sources().forEach(source -> stamp.add(source.name()).add(source));
    return stamp.value();
  }

  private void documents(Source source, Consumer<Source> each) {
    options.lines().documents(source.counting(count -> bytesRead += count), each);
  }

  private void feed(Source document) {
    starts = true;
    try {
      job.cut(document, work -> send(document, work));
    } catch (CancellationException unwanted) {
      throw unwanted;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      send(
          document,
          () -> {
            throw new CompletionException(fault);
          });
    }
  }

  private void send(Source document, Supplier<Job.Result<T>> work) {
    if (behind > 0) {
      behind--;
    } else {
      send(
          new Event.Part<>(
              document.name(), starts, CompletableFuture.supplyAsync(work, workers), bytesRead));
    }
    starts = false;
  }

  private void send(Event<T> event) {
    try {
      events.put(event);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run has stopped");
    }
  }
}
