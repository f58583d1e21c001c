package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  private static Run report(Throwable failure) {
    StringWriter messages = new StringWriter();
    int exit = Failures.report(new CompletionException(failure), new PrintWriter(messages));
    return new Run(exit, "", messages.toString());
  }

  @Test
  void aClosedPipeEndsQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (Pipe.SinkChannel sink = pipe.sink()) {
      Throwable closed = catchThrowable(() -> sink.write(ByteBuffer.allocate(1)));
      assertThat(report(closed)).isEqualTo(new Run(0, "", ""));
    }
  }

  @Test
  void aFullDiskIsAFailure() {
    assertThat(report(new IOException("No space left on device")).failure(1)).contains("No space");
  }

  @Test
  void anExhaustedHeapGetsARemedy() {
    assertThat(report(new OutOfMemoryError()).failure(1)).contains("JAVA_OPTS=-Xmx");
  }

  @Test
  void aBugIsOneLineToo() {
    Run run = report(new IllegalStateException("two\nlines"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("internal error", "two lines");
  }

  @Test
  void aMistypedCommandGetsASuggestion() {
    Run run = Run.of("", "convrt");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("did you mean convert?");
  }

  @Test
  void noCommandIsWrongUsageAndHelpIsNot() {
    assertThat(Run.of("").exit()).isEqualTo(2);
    assertThat(Run.of("", "convert", "--help").success()).contains("Usage: lexicat convert");
  }
}
