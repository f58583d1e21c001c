package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedSentence;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Optional;

/**
 * Writes sentences in one text format. Every sentence gives one record, even if it is empty or has
 * no parse, unless the records have numbers of their own. An instance serves one output.
 */
public interface SentenceWriter {
  /** Writes what comes before an output's first sentence. */
  default void begin(Writer out) throws IOException {}

  /** Writes what comes after its last. */
  default void end(Writer out) throws IOException {}

  /**
   * Is told of each document before its sentences, where an output may have several, and whether
   * they come from several files.
   */
  default void beginDocument(String name, boolean amongFiles) {}

  /** Is told of each document's end, where a stage has seen its sentences in order. */
  default void endDocument(String name, Writer out) throws IOException {}

  /** What turns all that it has written into the real output, if that is only a draft. */
  default Optional<Summary> summary() {
    return Optional.empty();
  }

  /** Writes one sentence, and neither flushes nor closes {@code out}. */
  void write(AnalysedSentence sentence, Writer out) throws IOException;

  /** Whether each sentence is written when it is given, with nothing kept for later. */
  default boolean writesAtOnce() {
    return true;
  }

  /** Whether sentences count from 1 in each document, and not through the whole output. */
  default boolean numbersByDocument() {
    return false;
  }

  /** Whether the format has a place for lemmas, without which they need not be found. */
  default boolean showsLemmas() {
    return false;
  }

  /** A whole output of one sentence. */
  default String toText(AnalysedSentence sentence) {
    var out = new StringWriter();
    try {
      begin(out);
      write(sentence, out);
      end(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}
