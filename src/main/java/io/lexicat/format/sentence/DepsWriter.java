package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * Writes the best parse's dependencies as {@code head_i category slot argument_j}, then a blank
 * line.
 */
public final class DepsWriter implements SentenceWriter {
  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    List<AnalysedParse.Edge> edges =
        sentence.bestParse().map(AnalysedParse::dependencies).orElse(List.of());
    for (AnalysedParse.Edge edge : edges) {
      Dependency dependency = edge.dependency();
      out.write(
          word(sentence, dependency.head())
              + " "
              + dependency.category()
              + " "
              + dependency.slot()
              + " "
              + word(sentence, dependency.argument())
              + "\n");
    }
    out.write('\n');
  }

  private static String word(AnalysedSentence sentence, int index) {
    return Spelling.unbroken(sentence.tokens().get(index).word()) + "_" + (index + 1);
  }
}
