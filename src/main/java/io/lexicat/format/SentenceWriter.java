package io.lexicat.format;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/**
 * Writes sentences in one text format. Every sentence gives one record, even if it is empty or has
 * no parse, so that numbers never drift. An instance serves one output.
 */
public interface SentenceWriter {
  /** Writes what comes before an output's first sentence. */
  default void begin(Writer out) throws IOException {}

  /** Writes what comes after its last. */
  default void end(Writer out) throws IOException {}

  /** Writes one sentence, and neither flushes nor closes {@code out}. */
  void write(AnalysedSentence sentence, Writer out) throws IOException;

  /** Whether each sentence is written when it is given, with nothing kept for later. */
  default boolean writesAtOnce() {
    return true;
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
