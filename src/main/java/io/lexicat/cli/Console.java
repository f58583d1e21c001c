package io.lexicat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexicat.base.Progress;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * The standard streams of one run. Text goes out as UTF-8 in any locale.
 *
 * @param terminal whether standard error is a terminal
 */
record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
  static Console system() {
    // System.out would hide a closed pipe or a full disk. Java cannot tell whether standard error
    // is a terminal, so the launcher says.
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean("lexicat.terminal"));
  }

  /** Opens standard output for results. The caller flushes it. */
  Writer results() {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }

  /** Writes some results at once. */
  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  PrintWriter help() {
    return new PrintWriter(results(), true);
  }

  PrintWriter messages() {
    return new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
  }

  Progress progress() {
    return new ConsoleProgress(err, terminal, System::nanoTime);
  }
}
