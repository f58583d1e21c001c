package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.text.Markup;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes the logical form of each sentence's best parse, in OpenCCG's short XML form. */
public final class LfWriter implements SentenceWriter {
  private final boolean compact;

  public LfWriter() {
    this(false);
  }

  /** Takes whether auxiliaries are to become features of their verb. */
  public LfWriter(boolean compact) {
    this.compact = compact;
  }

  /** One form as an {@code lf} element. */
  public static String toXml(LogicalForm form) {
    var out = new StringWriter();
    try {
      roots(form, "  ", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "<lf>\n" + out + "</lf>\n";
  }

  private static void roots(LogicalForm form, String indent, Writer out) throws IOException {
    for (int root = 0; root < form.roots(); root++) {
      node(form, root, indent, out);
    }
  }

  @Override
  public void begin(Writer out) throws IOException {
    out.write(Markup.XML_DECLARATION + "<regression>\n");
  }

  @Override
  public void end(Writer out) throws IOException {
    out.write("</regression>\n");
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {

    out.write(
        "  <item"
            + attribute("numOfParses", "1")
            + attribute("info", Integer.toString(sentence.number()))
            + attribute("string", string(sentence))
            + ">\n    <lf>\n");
    for (LogicalForm form :
        (compact ? sentence.compactForm() : sentence.logicalForm()).stream().toList()) {
      roots(form, "      ", out);
    }
    out.write("    </lf>\n  </item>\n");
  }

  static String string(AnalysedSentence sentence) {
    return String.join(" ", sentence.words().stream().map(Spelling::unbroken).toList());
  }

  private static void node(LogicalForm form, int number, String indent, Writer out)
      throws IOException {
    Node node = form.node(number);
    out.write(indent + "<node" + attribute("id", node.id()) + attribute("pred", node.predicate()));
    for (Attribute attribute : node.attributes()) {
      out.write(attribute(attribute.feature(), attribute.value()));
    }
    if (node.offsets().isPresent()) {
      out.write(
          " begin=\""
              + node.offsets().get().begin()
              + "\" end=\""
              + node.offsets().get().end()
              + "\"");
    }
    if (form.from(number).isEmpty()) {
      out.write("/>\n");
      return;
    }
    out.write(">\n");
    for (Link link : form.from(number)) {
      out.write(indent + "  <rel" + attribute("name", link.relation().toString()) + ">\n");
      if (form.isInTree(link)) {
        node(form, link.dependent(), indent + "    ", out);
      } else {
        out.write(
            indent + "    <node" + attribute("idref", form.node(link.dependent()).id()) + "/>\n");
      }
      out.write(indent + "  </rel>\n");
    }
    out.write(indent + "</node>\n");
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + new Markup().text(value) + "\"";
  }
}
