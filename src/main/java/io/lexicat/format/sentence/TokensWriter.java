package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;

/** Writes a sentence on each line, with a space between its tokens. */
public final class TokensWriter implements SentenceWriter {
  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    out.write(String.join(" ", sentence.words().stream().map(Spelling::unbroken).toList()));
    out.write('\n');
  }
}
