package io.lexicat.uima.xmi;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Makes XMI smaller without changing its meaning: namespaces get prefixes of one letter, and the
 * numbers that each word has are left out where they are 0, which is what a reader then takes.
 */
final class CompactFilter extends XMLFilterImpl {
  static final Set<String> OPTIONAL =
      Set.of("order", "probability", "dictionaryLevel", "score", "confidence", "beta");
  private static final String DECLARATION = "xmlns:";

  /** The namespaces whose types every word has, and their prefixes. */
  static final Map<String, String> SHORT =
      Map.of(
          "http:///de/tudarmstadt/ukp/dkpro/core/api/segmentation/type.ecore",
          "S",
          "http:///de/tudarmstadt/ukp/dkpro/core/api/lexmorph/type/pos.ecore",
          "P",
          "http:///de/tudarmstadt/ukp/dkpro/core/api/syntax/type/dependency.ecore",
          "D",
          "http:///io/lexicat/type.ecore",
          "L");

  private final Map<String, String> renamed = new HashMap<>();

  CompactFilter(ContentHandler next) {
    setContentHandler(next);
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) throws SAXException {
    super.startPrefixMapping(SHORT.getOrDefault(uri, prefix), uri);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    var kept = new AttributesImpl();
    for (int i = 0; i < attributes.getLength(); i++) {
      String attribute = attributes.getQName(i);
      String value = attributes.getValue(i);
      if (attribute.startsWith(DECLARATION) && SHORT.containsKey(value)) {
        renamed.put(attribute.substring(DECLARATION.length()), SHORT.get(value));
        kept.addAttribute(
            attributes.getURI(i), SHORT.get(value), DECLARATION + SHORT.get(value), "CDATA", value);
      } else if (!OPTIONAL.contains(attribute)
          || shortened(name).equals(name)
          || !(value.equals("0") || value.equals("0.0"))) {
        kept.addAttribute(
            attributes.getURI(i),
            attributes.getLocalName(i),
            attribute,
            attributes.getType(i),
            value);
      }
    }
    super.startElement(uri, localName, shortened(name), kept);
  }

  @Override
  public void endElement(String uri, String localName, String name) throws SAXException {
    super.endElement(uri, localName, shortened(name));
  }

  private String shortened(String name) {
    int colon = name.indexOf(':');
    String prefix = colon < 0 ? null : renamed.get(name.substring(0, colon));
    return prefix == null ? name : prefix + name.substring(colon);
  }
}
