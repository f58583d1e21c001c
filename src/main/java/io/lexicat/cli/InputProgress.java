package io.lexicat.cli;

import io.lexicat.base.Progress;
import java.util.List;

/** Reports how much of the input is done, in per cent of its bytes. */
final class InputProgress implements AutoCloseable {
  private final Progress.Task task;
  private final long bytes;
  private double done;
  private long shown;

  InputProgress(Progress progress, String name, List<Source> sources) {
    task = progress.start(name, 100);
    bytes = sources.stream().mapToLong(Source::size).sum();
  }

  /** Counts one of the given number of parts of a document as done. */
  void finished(Source source, int parts) {
    done += (double) source.size() / parts;
    long percent = Math.min(100, Math.round(100 * done / bytes));
    task.step(percent - shown);
    task.note(source.shortName().toString());
    shown = percent;
  }

  @Override
  public void close() {
    task.close();
  }
}
