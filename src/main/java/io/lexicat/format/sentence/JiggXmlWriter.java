package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Derivation;
import io.lexicat.text.Markup;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Writes Jigg's XML, as ccg2lambda reads it. */
public final class JiggXmlWriter implements SentenceWriter {
  @Override
  public boolean showsLemmas() {
    return true;
  }

  @Override
  public void begin(Writer out) throws IOException {
    out.write(Markup.XML_DECLARATION + "<root><document><sentences>\n");
  }

  @Override
  public void end(Writer out) throws IOException {
    out.write("</sentences></document></root>\n");
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    String id = "s" + sentence.number();
    var xml = new Markup().open("sentence", "id", id).open("tokens").text("\n");
    for (int i = 0; i < sentence.tokens().size(); i++) {
      AnalysedToken token = sentence.tokens().get(i);
      xml.empty(
              "token",
              "id",
              id + "_" + i,
              "start",
              i,
              "surf",
              Spelling.oneLine(token.word()),
              "base",
              Spelling.oneLine(token.lemmaOrWord()),
              "pos",
              token.posOrUnknown(),
              "entity",
              CandcSpelling.OUTSIDE)
          .text("\n");
    }
    xml.close().text("\n");
    for (int rank = 0; rank < sentence.parses().size(); rank++) {
      add(sentence.parses().get(rank), id, id + "_ccg" + rank, xml);
    }
    out.write(xml.close().text("\n").toString());
  }

  private record Spanned(String id, int begin, int end) {}

  private static void add(AnalysedParse parse, String sentence, String id, Markup xml) {
    List<Derivation> nodes = parse.derivation().nodes();
    Deque<Spanned> done = new ArrayDeque<>();
    Deque<List<Object>> rootFirst = new ArrayDeque<>();
    for (Derivation node : nodes) {
      String own = id + "_sp" + (nodes.size() - 1 - rootFirst.size());
      List<Object> attributes =
          new ArrayList<>(
              List.of(
                  "id",
                  own,
                  "category",
                  CandcSpelling.category(node).toString().replace("]", "=true]")));
      if (node instanceof Derivation.Leaf leaf) {
        done.push(new Spanned(own, leaf.index(), leaf.index() + 1));
        attributes.addAll(List.of("terminal", sentence + "_" + leaf.index()));
      } else {
        Spanned last = done.pop();
        Spanned first = node instanceof Derivation.Binary ? done.pop() : last;
        done.push(new Spanned(own, first.begin, last.end));
        attributes.addAll(
            List.of(
                "child",
                first.equals(last) ? last.id : first.id + " " + last.id,
                "rule",
                CandcSpelling.rule(node)));
      }
      attributes.addAll(List.of("begin", done.element().begin, "end", done.element().end));
      rootFirst.push(attributes);
    }
    xml.open(
            "ccg",
            "id",
            id,
            "root",
            done.element().id,
            "status",
            parse.status().label(),
            "score",
            Double.toString(parse.score()))
        .text("\n");
    rootFirst.forEach(attributes -> xml.empty("span", attributes.toArray()).text("\n"));
    xml.close().text("\n");
  }
}
