package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.base.LexicatException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apache.uima.UIMARuntimeException;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.internal.util.XMLUtils;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLSerializer;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes a CAS as XMI. */
public final class Xmi {
  private Xmi() {}

  /** Writes a CAS as XML 1.0 in UTF-8, whatever characters it holds. */
  public static void write(JCas cas, OutputStream out) throws IOException {
    try {
      new XmiCasSerializer(cas.getTypeSystem())
          .serialize(
              cas.getCas(), new XmlCharacterFilter(new XMLSerializer(out).getContentHandler()));
    } catch (SAXException e) {
      throw new IOException(
          e.getException() == null ? e.getMessage() : e.getException().getMessage(), e);
    }
    out.write('\n');
  }

  /** The same in memory. */
  public static byte[] bytes(JCas cas) {
    var out = new ByteArrayOutputStream();
    try {
      write(cas, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /**
   * Fills an empty CAS.
   *
   * @param name what messages call the input
   * @param lenient whether to pass over types that the CAS lacks, instead of refusing them
   */
  public static void read(InputStream in, String name, JCas cas, boolean lenient) {
    try {
      XMLReader reader = XMLUtils.createXMLReader();
      reader.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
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
    check(cas, name);
  }

  private static void check(JCas cas, String name) {
    if (cas.getDocumentText() == null) {
      throw new LexicatException(name + ": there is no document text; give the XMI of a UIMA CAS");
    }
    int length = cas.getDocumentText().length();
    for (var annotation : cas.getAnnotationIndex()) {
      int begin = annotation.getBegin();
      int end = annotation.getEnd();
      boolean read = annotation instanceof Token || annotation instanceof Sentence;
      if (read && (begin < 0 || begin > end || end > length)) {
        throw new LexicatException(
            "%s: a %s spans %d to %d in a text of %d characters; correct its offsets"
                .formatted(name, annotation.getType().getShortName(), begin, end, length));
      }
    }
  }
}
