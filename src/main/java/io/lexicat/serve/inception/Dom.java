package io.lexicat.serve.inception;

import io.lexicat.base.LexicatException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads and writes a request's XML. It may have no DTD, and nothing is included, so it reaches no
 * file.
 */
final class Dom {
  private Dom() {}

  static Element parse(String xml, String name) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", 100);
      factory.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", 0);
      factory.setAttribute("jdk.xml.totalEntitySizeLimit", 0);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder
          .parse(new InputSource(new StringReader(xml.replaceFirst("^[\\s\uFEFF]+", ""))))
          .getDocumentElement();
    } catch (SAXException | IOException e) {
      throw new LexicatException(
          "cannot read " + name + " (" + e.getMessage() + "); send it as UIMA writes it", e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (org.w3c.dom.Node child = parent.getFirstChild();
        child != null;
        child = child.getNextSibling()) {
      if (child instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  static Stream<Element> children(Element parent, String name) {
    return children(parent).stream().filter(child -> name.equals(child.getLocalName()));
  }

  /** The text of the first child with a name, or the empty string. */
  static String text(Element parent, String name) {
    return children(parent, name)
        .findFirst()
        .map(child -> child.getTextContent().strip())
        .orElse("");
  }

  static String write(Element root) {
    try {
      var out = new StringWriter();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root.getOwnerDocument()), new StreamResult(out));
      return out.toString();
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
  }
}
