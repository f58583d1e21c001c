package io.lexicat.batch;

import io.lexicat.batch.input.SourceDocument;
import io.lexicat.format.sentence.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
  void cut(SourceDocument document, Consumer<Work<T>> parts);

  /** Starts one output. */
  Records<T> records(Target target);

  /** Whether each document needs a file of its own. */
  default boolean writesOneDocumentAFile() {
    return false;
  }

  /**
   * The work on one part of a document.
   *
   * @param share how much of what has been read of the document lies before the part's end
   * @param characters how much text it holds in memory with its annotations
   */
  record Work<T>(Supplier<Result<T>> task, double share, int characters) {}

  /**
   * What became of one part.
   *
   * @param sentences the counts of its sentences
   * @param problems the faults of single sentences, which leave the others whole
   */
  record Result<T>(T value, Tally sentences, List<String> problems, List<String> warnings) {}

  /** Turns parts into the bytes of one output, in order. It leaves each stream open. */
  interface Records<T> {
    default void begin(OutputStream out) throws IOException {}

    /**
     * Takes the number of sentences that the output has so far, or that {@link #countsByDocument}
     * the document has.
     */
    void write(T part, long before, OutputStream out) throws IOException;

    default boolean countsByDocument() {
      return false;
    }

    default void end(OutputStream out) throws IOException {}

    /** What turns all that was written into the real output, if that is only a draft. */
    default Optional<Summary> summary() {
      return Optional.empty();
    }

    /** Is called before the output's file appears. */
    default void prepare(Path file) {}

    /** Whether nothing is kept for later, so that another run could go on from any part. */
    default boolean writesAtOnce() {
      return true;
    }
  }
}
