package io.lexicat.format.merge;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.base.Limits;
import io.lexicat.extract.Statement;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.format.sentence.Summary;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Writes a draft with a line for each statement, and at the end the merged statements in some
 * format.
 */
public record MergingWriter(Format format) implements SentenceWriter {
  /** Writes merged statements. */
  @FunctionalInterface
  public interface Format {
    void write(Claims claims, Writer out) throws IOException;
  }

  @Override
  public boolean numbersByDocument() {
    return true;
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    for (Statement statement : sentence.statements()) {
      out.write(Claims.line(sentence, statement));
    }
  }

  @Override
  public Optional<Summary> summary() {
    return Optional.of(
        (draft, out) -> {
          try (var claims = new Claims(draft, Math.min(64 << 20, Limits.freeHeap() / 8))) {
            var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            format.write(claims, text);
            text.flush();
          }
        });
  }
}
