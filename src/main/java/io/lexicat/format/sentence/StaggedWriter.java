package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.format.io.Fields;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * Writes a sentence on each line as {@code word|POS|category}, or {@code word|POS} if it has no
 * supertags.
 */
public final class StaggedWriter implements SentenceWriter {
  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    List<List<String>> supertags = sentence.supertags();
    for (int i = 0; i < supertags.size(); i++) {
      AnalysedToken token = sentence.tokens().get(i);
      out.append(i == 0 ? "" : " ").append(Spelling.unbroken(token.word()));
      out.append('|').append(token.bestPos().orElse(Fields.ABSENT));
      if (!supertags.get(i).isEmpty()) {
        out.append('|').append(supertags.get(i).get(0));
      }
    }
    out.write('\n');
  }
}
