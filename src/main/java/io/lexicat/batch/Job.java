package io.lexicat.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What a run does to each document.
 *
 * @param <T> what becomes of one part of a document
 */
public interface Job<T> {
  /** A word for the progress report, such as "parsing". */
  String name();

  /** Reads a document on the run's reading thread, and hands on work that any thread may do. */
  void cut(Source document, Consumer<Supplier<Result<T>>> parts);

  /** Starts one output. */
  Records<T> records();

  /** Whether each document needs a file of its own. */
  default boolean writesOneDocumentAFile() {
    return false;
  }

  /** Is called before an output file appears. */
  default void prepare(Path file) {}

  /**
   * One part of a document.
   *
   * @param partial how many of its sentences came out in fragments
   * @param problems the faults of single sentences, which leave the others whole
   */
  record Result<T>(T value, int sentences, int partial, List<String> problems) {}

  /** Turns parts into the bytes of one output, in order. */
  interface Records<T> {
    default byte[] begin() throws IOException {
      return new byte[0];
    }

    /** Takes the number of sentences that the output has so far. */
    byte[] write(T part, long before) throws IOException;

    default byte[] end() throws IOException {
      return new byte[0];
    }

    /** Whether nothing is kept for later, so that another run could go on from any part. */
    default boolean writesAtOnce() {
      return true;
    }
  }
}
