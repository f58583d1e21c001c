package io.lexicat.uima.xmi;

import io.lexicat.base.LexicatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.uima.UIMARuntimeException;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.internal.util.XMLUtils;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLSerializer;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes a CAS as XMI. */
final class Xmi {
  private Xmi() {}

  /**
   * Writes a CAS as XML 1.0 in UTF-8, whatever characters it holds.
   *
   * @param compact whether to leave out what a reader can do without, as {@link CompactFilter} does
   */
  static void write(JCas cas, OutputStream out, boolean compact) throws IOException {
    try {
      ContentHandler xml =
          new XmlCharacterFilter(new XMLSerializer(out, !compact).getContentHandler());
      // With shared data, UIMA numbers the structures without gaps.
      new XmiCasSerializer(cas.getTypeSystem())
          .serialize(
              cas.getCas(),
              compact ? new CompactFilter(xml) : xml,
              null,
              compact ? new XmiSerializationSharedData() : null);
    } catch (SAXException e) {
      throw new IOException(
          e.getException() == null ? e.getMessage() : e.getException().getMessage(), e);
    }
    out.write('\n');
  }

  /**
   * Fills an empty CAS.
   *
   * @param name what messages call the input
   * @param lenient whether to pass over types that the CAS lacks, instead of refusing them
   */
  static void read(InputStream in, String name, JCas cas, boolean lenient) {
    try {
      XMLReader reader = XMLUtils.createXMLReader();
      reader.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      // Since Java 24 each escaped character counts against these. With no DTD, no entity can
      // expand.
      for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
        try {
          reader.setProperty("jdk.xml." + limit, "0");
        } catch (SAXNotRecognizedException otherParser) {
          break;
        }
      }
      reader.setErrorHandler(new DefaultHandler());
      reader.setContentHandler(
          new XmiCasDeserializer(cas.getTypeSystem()).getXmiCasHandler(cas.getCas(), lenient));
      reader.parse(new InputSource(in));
    } catch (SAXException | IOException | UIMARuntimeException | IllegalArgumentException e) {
      String place =
          e instanceof SAXParseException at && at.getLineNumber() > 0
              ? ":" + at.getLineNumber() + ":" + at.getColumnNumber()
              : "";
      throw new LexicatException(
          "%s%s: cannot read the XMI (%s); give a whole XMI file, with its %s beside it"
              .formatted(name, place, e.getMessage(), TypeSystems.FILE_NAME),
          e);
    }
  }
}
