package io.lexicat.uima.xmi;

import io.lexicat.uima.cas.Views;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.CommonList;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.Sofa;
import org.apache.uima.jcas.cas.TOP;
import org.jspecify.annotations.Nullable;

/**
 * Writes the XMI of a CAS that holds only primitives, references and arrays of references, as a
 * parsed text does. UIMA's own serializer takes five times as long as {@code fast} takes to parse.
 * Structures stand in the order in which they were made: the indexed ones, the sofas, and the rest.
 */
final class PlainXmiWriter {
  private static final byte[] ELEMENT_END = XmlBytes.of("/>");
  private static final byte[] ZERO = XmlBytes.of("0.0");

  private final boolean compact;

  /** What comes before each element. */
  private final String lead;

  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private final IdentityHashMap<Type, ElementLayout> layouts = new IdentityHashMap<>();

  /** The structures that are to be written, by their ids. */
  private @Nullable TOP[] byId = new TOP[1024];

  private final Deque<TOP> waiting = new ArrayDeque<>();
  private final List<View> views = new ArrayList<>();

  /** By id: the number in a compact file, which has no gaps. */
  private int[] numbers = {};

  private record View(int sofa, BitSet members) {}

  private PlainXmiWriter(boolean compact) {
    this.compact = compact;
    this.lead = compact ? "" : "\n    ";
    prefixes.put("http://www.omg.org/XMI", "xmi");
    prefixes.put("http:///uima/cas.ecore", "cas");
  }

  /** Writes nothing and returns false if the CAS holds anything else. */
  static boolean write(JCas cas, OutputStream out, boolean compact) throws IOException {
    var writer = new PlainXmiWriter(compact);
    boolean plain = writer.collect(cas);
    if (plain) {
      writer.write(new XmlBytes(out));
    }
    return plain;
  }

  private boolean collect(JCas cas) {
    for (JCas view : Views.all(cas)) {
      if (!(view.getCas().getSofa() instanceof Sofa sofa)) {
        return false;
      }
      var members = new BitSet();
      views.add(new View(sofa._id(), members));
      reach(sofa);
      for (TOP indexed : view.getCas().getIndexedFSs()) {
        members.set(indexed._id());
        reach(indexed);
      }
    }
    for (TOP next = waiting.poll(); next != null; next = waiting.poll()) {
      if (!follow(next)) {
        return false;
      }
    }
    return true;
  }

  private void reach(@Nullable TOP structure) {
    if (structure != null) {
      int id = structure._id();
      byId = id < byId.length ? byId : Arrays.copyOf(byId, 2 * id);
      if (byId[id] == null) {
        byId[id] = structure;
        waiting.push(structure);
      }
    }
  }

  private boolean follow(TOP structure) {
    ElementLayout layout = layouts.get(structure.getType());
    if (layout == null) {
      if (!ElementLayout.isPlain(structure.getType()) || structure instanceof CommonList) {
        return false;
      }
      layout = layOut(structure.getType());
    }
    for (ElementLayout.Attribute link : layout.links) {
      TOP value = structure.getFeatureValue(link.feature);
      if (link.kind == ElementLayout.Kind.REFERENCE) {
        reach(value);
      } else if (link.kind == ElementLayout.Kind.REFERENCES && value instanceof FSArray<?> array) {
        for (int i = 0; i < array.size(); i++) {
          reach(array.get(i));
        }
      } else if (value != null) {
        return false;
      }
    }
    return true;
  }

  private ElementLayout layOut(Type type) {
    String namespace = ElementLayout.namespace(type);
    boolean shortened = compact && CompactFilter.SHORT.containsKey(namespace);
    if (!prefixes.containsKey(namespace)) {
      String last = namespace.substring(namespace.lastIndexOf('/') + 1, namespace.lastIndexOf('.'));
      String stem = compact ? CompactFilter.SHORT.getOrDefault(namespace, last) : last;
      String prefix = stem;
      for (int number = 2; prefixes.containsValue(prefix); number++) {
        prefix = stem + number;
      }
      prefixes.put(namespace, prefix);
    }
    var layout =
        new ElementLayout(
            type,
            lead,
            Objects.requireNonNull(prefixes.get(namespace)),
            shortened ? CompactFilter.OPTIONAL : Set.of());
    layouts.put(type, layout);
    return layout;
  }

  private void write(XmlBytes xml) throws IOException {
    var indexed = new BitSet();
    var sofas = new BitSet();
    var rest = new BitSet();
    views.forEach(view -> indexed.or(view.members));
    views.forEach(view -> sofas.set(view.sofa));
    numbers = new int[byId.length];
    for (int id = 0, count = 0; id < byId.length; id++) {
      if (byId[id] != null) {
        numbers[id] = compact ? ++count : id;
        rest.set(id, !indexed.get(id) && !sofas.get(id));
      }
    }
    var start =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + (compact ? "" : "\n") + "<xmi:XMI");
    prefixes.forEach(
        (namespace, prefix) -> start.append(" xmlns:%s=\"%s\"".formatted(prefix, namespace)));
    xml.markup(XmlBytes.of(start + " xmi:version=\"2.0\">" + lead + "<cas:NULL xmi:id=\"0\"/>"));
    for (BitSet section : List.of(indexed, sofas, rest)) {
      for (int id = section.nextSetBit(0); id >= 0; id = section.nextSetBit(id + 1)) {
        write(Objects.requireNonNull(byId[id]), xml);
      }
    }
    for (View view : views) {
      write(view, xml);
    }
    xml.markup(XmlBytes.of(compact ? "</xmi:XMI>" : "\n</xmi:XMI>\n"));
    xml.flush();
  }

  private void write(View view, XmlBytes xml) throws IOException {
    xml.markup(XmlBytes.of(lead + "<cas:View sofa=\"" + numbers[view.sofa] + "\" members=\""));
    for (int first = view.members.nextSetBit(0), id = first;
        id >= 0;
        id = view.members.nextSetBit(id + 1)) {
      if (id > first) {
        xml.markup(' ');
      }
      xml.number(numbers[id]);
    }
    xml.markup('"');
    xml.markup(ELEMENT_END);
  }

  private void write(TOP structure, XmlBytes xml) throws IOException {
    ElementLayout layout = Objects.requireNonNull(layouts.get(structure.getType()));
    xml.markup(layout.opening);
    xml.number(numbers[structure._id()]);
    xml.markup('"');
    for (ElementLayout.Attribute attribute : layout.attributes) {
      if (open(structure, attribute, xml)) {
        xml.markup('"');
      }
    }
    xml.markup(ELEMENT_END);
  }

  /** Writes an attribute up to its closing quote, or returns false if it is left out. */
  private boolean open(TOP structure, ElementLayout.Attribute attribute, XmlBytes xml)
      throws IOException {
    Feature feature = attribute.feature;
    switch (attribute.kind) {
      case INTEGER -> {
        int value = structure.getIntValue(feature);
        if (value == 0 && attribute.omitsZero) {
          return false;
        }
        xml.markup(attribute.opening);
        xml.number(value);
      }
      case DOUBLE -> {
        double value = structure.getDoubleValue(feature);
        boolean zero = Double.doubleToRawLongBits(value) == 0;
        if (zero && attribute.omitsZero) {
          return false;
        }
        xml.markup(attribute.opening);
        xml.markup(zero ? ZERO : XmlBytes.of(Double.toString(value)));
      }
      case TEXT -> {
        String value = structure.getFeatureValueAsString(feature);
        if (value == null) {
          return false;
        }
        xml.markup(attribute.opening);
        xml.text(value);
      }
      default -> {
        TOP value = structure.getFeatureValue(feature);
        if (value == null) {
          return false;
        }
        xml.markup(attribute.opening);
        writeReferences(value, xml);
      }
    }
    return true;
  }

  private void writeReferences(TOP value, XmlBytes xml) throws IOException {
    if (!(value instanceof FSArray<?> array)) {
      xml.number(numbers[value._id()]);
      return;
    }
    for (int i = 0; i < array.size(); i++) {
      if (i > 0) {
        xml.markup(' ');
      }
      TOP element = array.get(i);
      xml.number(element == null ? 0 : numbers[element._id()]);
    }
  }
}
