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

  // Where this run's own work began.
  private long began = -1;
  private long bytesBefore;
  private long sentencesBefore;

  Meter(Progress progress, String name, long bytes) {
    this.task =
        progress.start(name + (bytes > 0 ? ", per cent" : ", sentences"), bytes > 0 ? 100 : -1);
    this.bytes = bytes;
  }

  void reached(long bytesRead, long sentences) {
    long now = System.nanoTime();
    if (began < 0) {
      began = now;
      noted = now;
      bytesBefore = bytesRead;
      sentencesBefore = sentences;
    } else if (now - noted > NANOSECONDS) {
      noted = now;
      double seconds = (now - began) / NANOSECONDS;
      String left =
          bytes > bytesRead && bytesRead > bytesBefore
              ? ", " + time(seconds * (bytes - bytesRead) / (bytesRead - bytesBefore)) + " left"
              : "";
      task.note(Math.round((sentences - sentencesBefore) / seconds) + " sentences/s" + left);
    }
    long done = bytes > 0 ? Math.min(100, 100 * bytesRead / bytes) : sentences;
    task.step(done - shown);
    shown = done;
  }

  private static String time(double seconds) {
    long whole = Math.round(seconds);
    return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }

  @Override
  public void close() {
    task.close();
  }
}
