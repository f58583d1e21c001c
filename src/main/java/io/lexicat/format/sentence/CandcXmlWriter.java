package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.text.Markup;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;

/** Writes the C&amp;C parser's XML. */
public final class CandcXmlWriter implements SentenceWriter {
  @Override
  public boolean showsLemmas() {
    return true;
  }

  @Override
  public void begin(Writer out) throws IOException {
    out.write(Markup.XML_DECLARATION + "<candc>\n");
  }

  @Override
  public void end(Writer out) throws IOException {
    out.write("</candc>\n");
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    var xml = new Markup();
    if (sentence.parses().isEmpty()) {
      xml.empty(
              "ccg", "sentence", sentence.number(), "id", 1, "status", ParseStatus.SKIPPED.label())
          .text("\n");
    }
    int rank = 0;
    for (AnalysedParse parse : sentence.parses()) {
      xml.open("ccg", "sentence", sentence.number(), "id", ++rank, "status", parse.status().label())
          .text("\n");
      add(parse.derivation(), sentence, xml);
      xml.close().text("\n");
    }
    out.write(xml.toString());
  }

  private static void add(Derivation node, AnalysedSentence sentence, Markup xml) {
    if (node instanceof Derivation.Leaf leaf) {
      AnalysedToken token = sentence.tokens().get(leaf.index());
      xml.empty(
          "lf",
          "start",
          leaf.index(),
          "span",
          1,
          "word",
          Spelling.oneLine(token.word()),
          "lemma",
          Spelling.oneLine(token.lemmaOrWord()),
          "pos",
          token.posOrUnknown(),
          "chunk",
          CandcSpelling.OUTSIDE,
          "entity",
          CandcSpelling.OUTSIDE,
          "cat",
          leaf.category());
    } else {
      xml.open("rule", "type", CandcSpelling.rule(node), "cat", CandcSpelling.category(node))
          .text("\n");
      node.children().forEach(child -> add(child, sentence, xml));
      xml.close();
    }
    xml.text("\n");
  }
}
