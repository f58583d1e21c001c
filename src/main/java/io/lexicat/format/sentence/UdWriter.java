package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.base.LexicatException;
import java.io.IOException;
import java.io.Writer;

/** Writes Universal Dependencies as CoNLL-U. */
public final class UdWriter extends ConlluWriter {
  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    if (!sentence.tokens().isEmpty()) {
      var tree =
          sentence
              .universal()
              .orElseThrow(
                  () ->
                      new LexicatException(
                          "a sentence has no Universal Dependencies; give LexicatAnalyzer the parameter writeUniversal=true"));
      write(sentence, 1, sentence.bestParse(), new ConlluRows(sentence, tree), out);
    }
  }
}
