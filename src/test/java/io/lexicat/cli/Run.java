package io.lexicat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.cli.options.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** What one run of the command line gave. */
public record Run(int exit, String out, String err) {
  /** Runs a command with the given standard input. */
  public static Run of(String in, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(in.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            false);
    int exit = Main.run(console, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output of a run that must have succeeded. */
  public String success() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  /** The one line of a run that must have failed with the given exit code. */
  String failure(int code) {
    assertThat(exit).as(err).isEqualTo(code);
    assertThat(err.lines()).hasSize(1);
    assertThat(err).startsWith("lexicat: ").doesNotContain("internal error");
    return err.strip().substring("lexicat: ".length());
  }
}
