package io.lexicat.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Progress;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ConsoleProgressTest {
  private static String shown(boolean terminal, int seconds) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    Progress progress =
        new ConsoleProgress(new PrintStream(err, true, UTF_8), terminal, clock::get);
    try (Progress.Task task = progress.start("training", seconds)) {
      task.note("loss 2");
      for (int i = 0; i < seconds; i++) {
        clock.addAndGet(TimeUnit.SECONDS.toNanos(1));
        task.step(1);
      }
    }
    return err.toString(UTF_8);
  }

  @Test
  void shortWorkShowsNothing() {
    assertThat(shown(true, 1)).isEmpty();
    assertThat(shown(false, 10)).isEmpty();
  }

  @Test
  void aLogGetsAFewPlainLines() {
    assertThat(shown(false, 40).lines())
        .containsExactly(
            "training: 15 of 40 in 15 s, loss 2",
            "training: 30 of 40 in 30 s, loss 2",
            "training: 40 of 40 in 40 s, loss 2");
  }

  @Test
  void aTerminalGetsABar() {
    assertThat(shown(true, 5)).contains("\rtraining 100% [");
  }
}
