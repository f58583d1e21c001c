package io.lexicat.format;

import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a line for each word with its supertags, or with its POS tags if it has no supertags. */
public final class TsvWriter implements SentenceWriter {
  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    List<List<String>> supertags = sentence.supertags();
    for (int i = 0; i < supertags.size(); i++) {
      AnalysedToken token = sentence.tokens().get(i);
      List<String> tags =
          supertags.get(i).isEmpty()
              ? token.pos().stream().map(ScoredTag::label).toList()
              : supertags.get(i);
      out.append(Spelling.oneLine(token.word())).append('\t').append(String.join("\t", tags));
      out.write('\n');
    }
    out.write('\n');
  }
}
