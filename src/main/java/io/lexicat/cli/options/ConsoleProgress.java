package io.lexicat.cli.options;

import io.lexicat.base.Progress;
import java.io.PrintStream;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows progress on standard error: a bar on a terminal, and otherwise a plain line now and then.
 * Short work shows nothing.
 *
 * @param clock the time in nanoseconds
 */
record ConsoleProgress(PrintStream err, boolean terminal, LongSupplier clock) implements Progress {
  private static final Duration BEFORE_BAR = Duration.ofSeconds(2);
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(15);

  @Override
  public Task start(String name, long steps) {
    return new Shown(name, steps);
  }

  private final class Shown implements Task {
    private final String name;
    private final long steps;
    private final long started = clock.getAsLong();
    private Duration lastLine = Duration.ZERO;
    private long done;
    private String state = "";
    private @Nullable ProgressBar bar;

    Shown(String name, long steps) {
      this.name = name;
      this.steps = steps;
    }

    @Override
    public synchronized void step(long count) {
      done += count;
      show();
    }

    @Override
    public synchronized void note(String state) {
      this.state = state;
      show();
    }

    @Override
    public synchronized void close() {
      if (bar != null) {
        bar.close();
      } else if (!lastLine.isZero()) {
        printLine();
      }
    }

    private void show() {
      Duration elapsed = elapsed();
      if (terminal && elapsed.compareTo(BEFORE_BAR) >= 0) {
        if (bar == null) {
          bar = openBar(elapsed);
        }
        bar.stepTo(done).setExtraMessage(state);
      } else if (elapsed.minus(lastLine).compareTo(BETWEEN_LINES) >= 0) {
        printLine();
      }
    }

    private ProgressBar openBar(Duration elapsed) {
      return new ProgressBarBuilder()
          .setTaskName(name)
          .setInitialMax(steps < 0 ? -1 : steps)
          .startsFrom(done, elapsed)
          .setSpeedUnit(ChronoUnit.SECONDS)
          .setStyle(ProgressBarStyle.ASCII)
          .setUpdateIntervalMillis(250)
          .setConsumer(new ConsoleProgressBarConsumer(err))
          .build();
    }

    private void printLine() {
      lastLine = elapsed();
      String count = steps < 0 ? Long.toString(done) : done + " of " + steps;
      String remark = state.isEmpty() ? "" : ", " + state;
      err.println(name + ": " + count + " in " + lastLine.toSeconds() + " s" + remark);
    }

    private Duration elapsed() {
      return Duration.ofNanos(clock.getAsLong() - started);
    }
  }
}
