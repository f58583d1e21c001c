package io.lexicat.render;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.ccg.Derivation;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/** Draws each parse of a sentence as a tree in text, under a heading that says if it is partial. */
public final class TreeWriter implements SentenceWriter {
  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    out.write(
        ("Sentence " + sentence.number() + ": " + Spelling.oneLine(sentence.text())).strip()
            + "\n");
    List<AnalysedParse> parses = sentence.parses();
    if (parses.isEmpty()) {
      out.write("SKIPPED: no parse\n\n");
    }
    for (int i = 0; i < parses.size(); i++) {
      AnalysedParse parse = parses.get(i);
      if (parses.size() > 1) {
        out.write(
            String.format(
                Locale.ROOT, "Parse %d of %d, score %.3f\n", i + 1, parses.size(), parse.score()));
      }
      List<Derivation> fragments = parse.derivation().fragments();
      out.write(
          switch (parse.status()) {
            case FULL -> "";
            case PARTIAL ->
                "PARTIAL: no full parse was found; "
                    + (fragments.size() == 1
                        ? "this is the best fragment\n"
                        : "these are the best " + fragments.size() + " fragments\n");
            case SKIPPED -> "SKIPPED: not parsed; each word stands alone\n";
          });
      out.append('\n').append(new TextTree(sentence.words()).draw(fragments)).append('\n');
    }
  }
}
