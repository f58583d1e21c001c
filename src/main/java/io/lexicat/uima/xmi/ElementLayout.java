package io.lexicat.uima.xmi;

import java.util.Set;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;

/**
 * How the structures of one type stand in XMI: the element's name, and an attribute for each
 * feature.
 */
final class ElementLayout {
  /** What a feature holds. */
  enum Kind {
    INTEGER,
    DOUBLE,
    /** A string, or any other primitive. */
    TEXT,
    REFERENCE,
    /** An array of references that belongs to its structure alone, and is written as a list. */
    REFERENCES,
    /** Any other array or list. */
    OTHER
  }

  /** One feature. */
  static final class Attribute {
    final Feature feature;
    final Kind kind;

    /** Up to the opening quote. */
    final byte[] opening;

    final boolean omitsZero;

    private Attribute(Feature feature, boolean omitsZero) {
      this.feature = feature;
      this.kind = kindOf(feature);
      this.opening = XmlBytes.of(" " + feature.getShortName() + "=\"");
      this.omitsZero = omitsZero;
    }
  }

  /** From the start of the line up to the opening quote of the id. */
  final byte[] opening;

  final Attribute[] attributes;

  /** Those of the attributes that can lead to other structures. */
  final Attribute[] links;

  ElementLayout(Type type, String lead, String prefix, Set<String> optional) {
    opening = XmlBytes.of(lead + "<" + prefix + ":" + type.getShortName() + " xmi:id=\"");
    attributes =
        type.getFeatures().stream()
            .map(feature -> new Attribute(feature, optional.contains(feature.getShortName())))
            .toArray(Attribute[]::new);
    links =
        Stream.of(attributes)
            .filter(attribute -> !attribute.feature.getRange().isPrimitive())
            .toArray(Attribute[]::new);
  }

  /** Whether a type's structures are elements with nothing but attributes. */
  static boolean isPlain(Type type) {
    return !type.isArray() && !type.getName().endsWith("List") && type.getName().contains(".");
  }

  static String namespace(Type type) {
    return "http:///"
        + type.getName().substring(0, type.getName().lastIndexOf('.')).replace('.', '/')
        + ".ecore";
  }

  private static Kind kindOf(Feature feature) {
    Type range = feature.getRange();
    if (range.isPrimitive()) {
      return switch (range.getName()) {
        case CAS.TYPE_NAME_INTEGER -> Kind.INTEGER;
        case CAS.TYPE_NAME_DOUBLE -> Kind.DOUBLE;
        default -> Kind.TEXT;
      };
    }
    if (range.isArray()) {
      return range.getComponentType().isPrimitive() || feature.isMultipleReferencesAllowed()
          ? Kind.OTHER
          : Kind.REFERENCES;
    }
    return isPlain(range) ? Kind.REFERENCE : Kind.OTHER;
  }
}
