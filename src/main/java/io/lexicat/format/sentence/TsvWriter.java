package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.format.io.Fields;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes a line for each word with its supertags, or with its POS tags if it has no supertags. */
public final class TsvWriter implements SentenceWriter {
  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    List<List<String>> supertags = sentence.supertags();
    List<String> columns = new ArrayList<>();
    for (int i = 0; i < supertags.size(); i++) {
      AnalysedToken token = sentence.tokens().get(i);
      List<String> tags =
          supertags.get(i).isEmpty()
              ? token.pos().stream().map(ScoredTag::label).toList()
              : supertags.get(i);
      columns.add(String.join("\t", tags));
    }
    write(sentence.words(), columns, out);
  }

  /** Writes each word with the rest of its line. */
  public static void write(List<String> words, List<String> tags, Writer out) throws IOException {
    for (int i = 0; i < words.size(); i++) {
      out.append(Fields.guarded(Spelling.oneLine(words.get(i))))
          .append('\t')
          .append(tags.get(i))
          .append('\n');
    }
    out.write('\n');
  }
}
