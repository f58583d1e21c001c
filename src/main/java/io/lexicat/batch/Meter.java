package io.lexicat.batch;

import io.lexicat.base.Progress;
import java.util.ArrayList;
import java.util.List;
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

  void reached(long done, long sentences) {
    long now = System.nanoTime();
    if (began < 0) {
      began = now;
      noted = now;
      bytesBefore = done;
      sentencesBefore = sentences;
    }
    if (now - noted > NANOSECONDS) {
      noted = now;
      List<String> remarks = new ArrayList<>();
      if (sentences > sentencesBefore) {
        remarks.add(
            Math.round((sentences - sentencesBefore) * NANOSECONDS / (now - began))
                + " sentences/s");
      }
      if (bytes > done && done > bytesBefore) {
        remarks.add(time((double) (now - began) * (bytes - done) / (done - bytesBefore)) + " left");
      }
      task.note(String.join(", ", remarks));
    }
    show(bytes > 0 ? Math.max(shown, Math.min(100, 100 * done / bytes)) : sentences);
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
