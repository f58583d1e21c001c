package io.lexicat.format.lf;

import io.lexicat.base.LexicatException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

  /**
   * Reads a document, and hands on each outermost element that is wanted, in place of keeping it.
   * It may have no DTD, so no entity can reach another file.
   *
   * @param skipped the number of lines before the text
   * @return the root
   */
  static Optional<XmlElement> read(
      Reader text,
      String name,
      int skipped,
      Predicate<XmlElement> wanted,
      Consumer<XmlElement> each) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    XmlElement root = null;
    // The depth of the wanted element that is being read, or 0.
    int within = 0;
    Deque<XmlElement> open = new ArrayDeque<>();
    open.push(new XmlElement("", new TreeMap<>(), new ArrayList<>(), 1));
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          XmlElement element = start(xml, skipped + xml.getLocation().getLineNumber());
          if (open.size() > MAX_DEPTH) {
            throw LexicatException.at(
                name,
                element.line,
                "elements are nested more than " + MAX_DEPTH + " deep",
                "split the form");
          }
          root = root == null ? element : root;
          if (within > 0 || (!wanted.test(element) && open.element().children.isEmpty())) {
            open.element().children.add(element);
          }
          open.push(element);
          within = within == 0 && wanted.test(element) ? open.size() : within;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          boolean ends = open.size() == within;
          XmlElement element = open.pop();
          if (ends) {
            within = 0;
            each.accept(element);
          }
        }
      }
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String reason =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceFirst("\\.$", "");
      throw LexicatException.at(
          name,
          skipped + line,
          "malformed XML (" + reason + ")",
          "give logical forms as `lexicat parse --to lf` writes them");
    }
    return Optional.ofNullable(root);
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

  XmlElement with(String attribute, String value) {
    SortedMap<String, String> more = new TreeMap<>(attributes);
    more.put(attribute, value);
    return new XmlElement(name, more, children, line);
  }
}
