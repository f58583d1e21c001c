package io.lexicat.uima.xmi;

import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Replaces each character that XML 1.0 forbids by one that it allows, so that no offset moves: a
 * control character by a space, and any other by U+FFFD.
 */
final class XmlCharacterFilter extends XMLFilterImpl {
  XmlCharacterFilter(ContentHandler next) {
    setContentHandler(next);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    AttributesImpl changed = null;
    for (int i = 0; i < attributes.getLength(); i++) {
      String value = allowed(attributes.getValue(i));
      if (!value.equals(attributes.getValue(i))) {
        changed = changed == null ? new AttributesImpl(attributes) : changed;
        changed.setValue(i, value);
      }
    }
    super.startElement(uri, localName, name, changed == null ? attributes : changed);
  }

  @Override
  public void characters(char[] characters, int start, int length) throws SAXException {
    super.characters(allowed(new String(characters, start, length)).toCharArray(), 0, length);
  }

  private static String allowed(String text) {
    char[] replaced = null;
    int i = 0;
    while (i < text.length()) {
      int c = text.codePointAt(i);
      if (isForbidden(c)) {
        if (replaced == null) {
          replaced = text.toCharArray();
        }
        replaced[i] = c < ' ' ? ' ' : '\uFFFD';
      }
      i += Character.charCount(c);
    }
    return replaced == null ? text : new String(replaced);
  }

  private static boolean isForbidden(int c) {
    return c < ' '
        ? c != '\t' && c != '\n' && c != '\r'
        : (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
            || c == 0xFFFE
            || c == 0xFFFF;
  }
}
