package io.lexicat.batch;

import io.lexicat.base.Progress;
import java.util.Locale;

/** Reports how much of the input is done, with the rate and the time that is left. */
final class Meter implements AutoCloseable {
  private static final double NANOSECONDS = 1e9;

  private final Progress.Task task;
  private final long bytes;
  private long shown;
  private long noted;
  private long reading;
  private long done;
  private long doneAt;

  // Where this run's own work began.
  private long began = -1;
  private long bytesBefore;
  private long sentencesBefore;

  Meter(Progress progress, String name, long bytes) {
    this.task =
        progress.start(name + (bytes > 0 ? ", per cent" : ", sentences"), bytes > 0 ? 100 : -1);
    this.bytes = bytes;
  }

  /** Input is read a block ahead, so a block counts as done when the next one is reached. */
  void reached(long bytesRead, long sentences) {
    long now = System.nanoTime();
    if (began < 0) {
      began = now;
      noted = now;
      bytesBefore = bytesRead;
      sentencesBefore = sentences;
    }
    if (bytesRead != reading) {
      done = reading;
      reading = bytesRead;
      doneAt = now;
    }
    if (now - noted > NANOSECONDS) {
      noted = now;
      String left =
          bytes > done && done > bytesBefore
              ? ", "
                  + time(
                      (double) (doneAt - began) * (bytes - done) / (done - bytesBefore)
                          - (now - doneAt))
                  + " left"
              : "";
      task.note(
          Math.round((sentences - sentencesBefore) * NANOSECONDS / (now - began))
              + " sentences/s"
              + left);
    }
    show(bytes > 0 ? Math.min(100, 100 * done / bytes) : sentences);
  }

  void finished() {
    if (bytes > 0) {
      show(100);
    }
  }

  private void show(long steps) {
    task.step(steps - shown);
    shown = steps;
  }

  private static String time(double nanoseconds) {
    long whole = Math.max(0, Math.round(nanoseconds / NANOSECONDS));
    return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }

  @Override
  public void close() {
    task.close();
  }
}
