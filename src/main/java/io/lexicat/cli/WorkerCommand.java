package io.lexicat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.format.io.TextStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import picocli.CommandLine.Command;

/**
 * Runs commands for the Python package, one after another, so that they share loaded models.
 *
 * <p>Each line of its input is a JSON array: a command's standard input, and then its arguments.
 * Each line of its output starts with a letter: o for the command's output, m for a message, and x
 * for its exit code, which comes last. It ends with its input, or with the process that started it.
 */
@Command(name = "worker", hidden = true)
final class WorkerCommand extends Subcommand.Simple {
  @Override
  protected void run() throws IOException {
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(1)).isDone());
    var requests = new BufferedReader(new InputStreamReader(console.in(), UTF_8));
    var replies = new BufferedOutputStream(console.out(), 1 << 16);
    var json =
        new ObjectMapper(
            JsonFactory.builder()
                .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                .build());
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] request = json.readValue(line, String[].class);
      int code;
      try (var out = new MarkedLines('o', replies);
          var messages = new PrintStream(new MarkedLines('m', replies), true, UTF_8)) {
        code =
            Main.run(
                new Console(
                    new ByteArrayInputStream(TextStream.bytesOf(request[0])), out, messages, false),
                Arrays.copyOfRange(request, 1, request.length));
      }
      replies.write(("x" + code + "\n").getBytes(UTF_8));
      replies.flush();
    }
  }

  /** Passes on whole lines, each after a letter. */
  private static final class MarkedLines extends OutputStream {
    private final char mark;
    private final OutputStream replies;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    MarkedLines(char mark, OutputStream replies) {
      this.mark = mark;
      this.replies = replies;
    }

    @Override
    public void write(int one) throws IOException {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int start = offset;
      for (int at = offset; at < offset + length; at++) {
        if (bytes[at] == '\n') {
          line.write(bytes, start, at + 1 - start);
          start = at + 1;
          synchronized (replies) {
            replies.write(mark);
            line.writeTo(replies);
          }
          line.reset();
        }
      }
      line.write(bytes, start, offset + length - start);
    }

    @Override
    public void flush() throws IOException {
      replies.flush();
    }

    @Override
    public void close() throws IOException {
      if (line.size() > 0) {
        write('\n');
      }
    }
  }
}
