package io.lexicat.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexicat.base.Progress;
import io.lexicat.learn.optimize.Workers;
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
import java.util.List;
import java.util.function.Function;

/**
 * The standard streams of one run. Text goes out as UTF-8 in any locale.
 *
 * @param terminal whether standard error is a terminal
 */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
  public static Console system() {
    // System.out would hide a closed pipe or a full disk. Java cannot tell whether standard error
    // is a terminal, so the launcher says.
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean("lexicat.terminal"));
  }

  /** Opens standard output for results. The caller flushes it. */
  public Writer results() {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }

  /** Writes some results at once. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  public PrintWriter help() {
    return new PrintWriter(results(), true);
  }

  public PrintWriter messages() {
    return new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
  }

  public Progress progress() {
    return new ConsoleProgress(err, terminal, System::nanoTime);
  }

  /** Does some work for each item on all cores, and shows its progress. */
  public <S, T> List<T> inParallel(String name, List<S> items, Function<S, T> work) {
    return Workers.onAllCores().map(items.size(), i -> work.apply(items.get(i)), name, progress());
  }
}
