package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Derivation;
import java.io.IOException;
import java.io.Writer;

/** Writes AUTO with rules and lemmas, as EasyCCG does and ccg2lambda reads. */
public final class AutoExtendedWriter implements SentenceWriter {
  @Override
  public boolean showsLemmas() {
    return true;
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    String id = "ID=" + sentence.number() + "\n";
    for (AnalysedParse parse : sentence.parses()) {
      out.write(id);
      write(parse.derivation(), sentence, out);
      out.write('\n');
    }
  }

  private static void write(Derivation node, AnalysedSentence sentence, Writer out)
      throws IOException {
    String category = CandcSpelling.category(node).toString();
    if (node instanceof Derivation.Leaf leaf) {
      AnalysedToken token = sentence.tokens().get(leaf.index());
      String fields =
          String.join(
              " ",
              escape(token.word()),
              escape(token.lemmaOrWord()),
              escape(token.posOrUnknown()),
              CandcSpelling.OUTSIDE,
              CandcSpelling.OUTSIDE);
      out.write("(<L " + category + " " + fields + " " + category + ">)");
      return;
    }
    out.write(
        "(<T "
            + category
            + " "
            + CandcSpelling.rule(node)
            + " "
            + node.headChild()
            + " "
            + node.children().size()
            + "> ");
    for (Derivation child : node.children()) {
      write(child, sentence, out);
      out.write(' ');
    }
    out.write(')');
  }

  /** The reader takes an angle bracket for the end of a node. */
  private static String escape(String field) {
    return AutoWriter.escape(field).replace("<", "-LAB-").replace(">", "-RAB-");
  }
}
