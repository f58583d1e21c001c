package io.lexicat.format;

import io.lexicat.base.LexicatException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element of an XML file. Names have no prefix, and text is left out.
 *
 * @param line where it begins in the file
 */
record XmlElement(
    String name, SortedMap<String, String> attributes, List<XmlElement> children, int line) {
  /** The greatest depth of elements: two for each level of a logical form. */
  static final int MAX_DEPTH = 1000;

  /** Reads a document. It may have no DTD, so no entity can reach another file. */
  static XmlElement read(TextInput input) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "0");
    String text = input.text().stripLeading();
    int skipped =
        (int)
            input
                .text()
                .chars()
                .limit(input.text().length() - text.length())
                .filter(c -> c == '\n')
                .count();
    Deque<XmlElement> open = new ArrayDeque<>();
    open.push(new XmlElement("", new TreeMap<>(), new ArrayList<>(), 1));
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          XmlElement element = start(xml, skipped + xml.getLocation().getLineNumber());
          if (open.size() > MAX_DEPTH) {
            throw LexicatException.at(
                input.name(),
                element.line,
                "elements are nested more than " + MAX_DEPTH + " deep",
                "split the form");
          }
          open.element().children.add(element);
          open.push(element);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          open.pop();
        }
      }
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String reason =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceFirst("\\.$", "");
      throw LexicatException.at(
          input.name(),
          skipped + line,
          "malformed XML (" + reason + ")",
          "give logical forms as `lexicat parse --to lf` writes them");
    }
    return open.element().children.get(0);
  }

  private static XmlElement start(XMLStreamReader xml, int line) {
    SortedMap<String, String> attributes = new TreeMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return new XmlElement(xml.getLocalName(), attributes, new ArrayList<>(), line);
  }

  boolean is(String name) {
    return this.name.equals(name);
  }

  /** An attribute's value, or the empty string. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  XmlElement with(List<XmlElement> children) {
    return new XmlElement(name, attributes, children, line);
  }

  /** The element and all below it, in the order of the file. */
  List<XmlElement> all() {
    List<XmlElement> all = new ArrayList<>();
    Deque<XmlElement> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      XmlElement element = waiting.pop();
      all.add(element);
      for (int i = element.children.size() - 1; i >= 0; i--) {
        waiting.push(element.children.get(i));
      }
    }
    return all;
  }
}
