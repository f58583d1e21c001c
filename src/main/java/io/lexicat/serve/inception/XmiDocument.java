package io.lexicat.serve.inception;

import io.lexicat.base.LexicatException;
import io.lexicat.text.Segmenter;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.w3c.dom.Element;

/**
 * A request's XMI, to which structures can be added. It is changed as XML and never made a CAS: so
 * nothing in it is lost, and no request's type system meets this JVM's classes.
 */
final class XmiDocument {
  static final String TOKEN = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token";
  private static final String SENTENCE =
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence";
  private static final String STRUCTURE =
      ".*\\.dkpro\\.core\\.api\\.(segmentation|metadata|lexmorph)\\..*";
  private static final String XMI = "http://www.omg.org/XMI";
  private static final String NO_PACKAGE = "uima.noNamespace.";

  private final Element root;
  private final Types types;
  private final Map<String, List<Element>> byType = new LinkedHashMap<>();
  private final Map<String, Map<Span, String>> indexes = new HashMap<>();
  private final Element sofa;
  private final Set<String> members = new LinkedHashSet<>();
  private final Element view;
  private long lastId;

  XmiDocument(String xml, Types types) {
    this.root = Dom.parse(xml, "the document's XMI");
    this.types = types;
    for (Element element : Dom.children(root)) {
      String folder =
          String.valueOf(element.getNamespaceURI())
              .replaceFirst("^http:/+", "")
              .replaceFirst("\\.ecore$", "");
      byType
          .computeIfAbsent(
              (folder.replace('/', '.') + "." + element.getLocalName()).replace(NO_PACKAGE, ""),
              any -> new ArrayList<>())
          .add(element);
      lastId = Math.max(lastId, id(element).matches("\\d{1,10}") ? Long.parseLong(id(element)) : 0);
    }
    sofa =
        all("uima.cas.Sofa")
            .filter(
                one ->
                    one.getAttribute("sofaID").equals("_InitialView")
                        && one.hasAttribute("sofaString"))
            .findFirst()
            .orElseThrow(
                () ->
                    new LexicatException(
                        "the document's XMI has no text; send a CAS with one in its initial view"));
    view =
        all("uima.cas.View")
            .filter(one -> one.getAttribute("sofa").equals(id(sofa)))
            .findFirst()
            .orElseGet(() -> append("uima.cas.View"));
    view.setAttribute("sofa", id(sofa));
    members.addAll(List.of(view.getAttribute("members").strip().split("\\s+", -1)));
  }

  static String id(Element element) {
    return element.getAttributeNS(XMI, "id");
  }

  private Stream<Element> all(String type) {
    return byType.entrySet().stream()
        .filter(entry -> types.is(entry.getKey(), type))
        .flatMap(entry -> entry.getValue().stream());
  }

  String text() {
    return sofa.getAttribute("sofaString");
  }

  /** The id of an annotation of a type, for each span that has one. */
  private Map<Span, String> index(String type) {
    return indexes.computeIfAbsent(
        type,
        any ->
            all(type)
                .filter(one -> members.contains(id(one)))
                .collect(
                    Collectors.toMap(
                        this::span, XmiDocument::id, (first, other) -> first, HashMap::new)));
  }

  private Span span(Element annotation) {
    int[] offsets =
        Stream.of("begin", "end")
            .map(annotation::getAttribute)
            .mapToInt(value -> value.matches("\\d{0,9}") ? Integer.parseInt("0" + value) : -1)
            .toArray();
    if (offsets[0] < 0 || offsets[0] > offsets[1] || offsets[1] > text().length()) {
      throw new LexicatException(
          "the "
              + annotation.getLocalName()
              + " with the id "
              + id(annotation)
              + " lies outside the text; correct its offsets");
    }
    return new Span(offsets[0], offsets[1]);
  }

  /**
   * An annotation that came with the request and lies on a layer: no token, sentence or the like.
   */
  Optional<String> marked(String type, Span span) {
    return byType.keySet().stream()
        .filter(
            name ->
                types.is(name, type)
                    && !name.startsWith("uima.")
                    && types.range(name, Layer.GOVERNOR).isEmpty()
                    && !name.matches(STRUCTURE))
        .flatMap(name -> at(name, span).stream())
        .findFirst();
  }

  Optional<String> at(String type, Span span) {
    return Optional.ofNullable(index(type).get(span));
  }

  /** The tokens of each sentence. The segmenter supplies what the document lacks. */
  List<List<Span>> sentences(Segmenter segmenter) {
    List<Span> tokens = spans(TOKEN);
    List<Span> sentences = spans(SENTENCE);
    if (sentences.isEmpty()) {
      return tokens.isEmpty() ? segmenter.segment(text()) : segmenter.sentences(text(), tokens);
    }
    List<List<Span>> found = new ArrayList<>();
    int next = 0;
    for (Span sentence : sentences) {
      List<Span> own = new ArrayList<>();
      for (; next < tokens.size() && tokens.get(next).end() <= sentence.end(); next++) {
        if (tokens.get(next).begin() >= sentence.begin()) {
          own.add(tokens.get(next));
        }
      }
      found.add(tokens.isEmpty() ? segmenter.tokenize(text(), sentence) : own);
    }
    found.removeIf(List::isEmpty);
    return found;
  }

  private List<Span> spans(String type) {
    return index(type).keySet().stream()
        .filter(span -> !span.of(text()).isBlank())
        .sorted(Comparator.comparingInt(Span::begin).thenComparingInt(Span::end))
        .toList();
  }

  /** Adds a structure that is in no index. */
  Element add(String type) {
    Element element = append(type);
    element.setAttributeNS(XMI, "xmi:id", Long.toString(++lastId));
    return element;
  }

  Element annotate(String type, Span span) {
    Element annotation = add(type);
    annotation.setAttribute("sofa", id(sofa));
    annotation.setAttribute("begin", Integer.toString(span.begin()));
    annotation.setAttribute("end", Integer.toString(span.end()));
    members.add(id(annotation));

    return annotation;
  }

  private Element append(String type) {
    String full = type.contains(".") ? type : NO_PACKAGE + type;
    int dot = full.lastIndexOf('.');
    String namespace = "http:///" + full.substring(0, dot).replace('.', '/') + ".ecore";
    String prefix = root.lookupPrefix(namespace);
    for (int n = 1; prefix == null; n++) {
      if (root.lookupNamespaceURI("lexicat" + n) == null) {
        prefix = "lexicat" + n;
        root.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:" + prefix, namespace);
      }
    }
    Element element =
        root.getOwnerDocument().createElementNS(namespace, prefix + ":" + full.substring(dot + 1));
    root.appendChild(element);
    return element;
  }

  String toXml() {
    view.setAttribute("members", String.join(" ", members).strip());
    root.appendChild(view);
    return Dom.write(root);
  }
}
