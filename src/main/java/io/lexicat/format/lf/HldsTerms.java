package io.lexicat.format.lf;

import io.lexicat.logic.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Rewrites OpenCCG's long form, of {@code satop}, {@code nom}, {@code prop} and {@code diamond}, as
 * its short one.
 */
final class HldsTerms {
  private HldsTerms() {}

  /** What is in the short form already stays as it is. */
  static XmlElement shorten(XmlElement term) {
    XmlElement element = term.with(term.children().stream().flatMap(HldsTerms::unchunked).toList());
    return switch (element.name()) {
      case "satop" -> element("node", "id", element.get("nom"), contents(element), element);
      case "prop" -> element("atts", "pred", element.get("name"), List.of(), element);
      case "diamond" -> diamond(element);
      case "op" -> element(operator(element), "", "", contents(element), element);
      default -> element.with(contents(element));
    };
  }

  /** A chunk only tells OpenCCG's realizer what to finish first. */
  private static Stream<XmlElement> unchunked(XmlElement element) {
    return element.is("chunk")
        ? element.children().stream().flatMap(HldsTerms::unchunked)
        : Stream.of(element);
  }

  private static String operator(XmlElement op) {
    return switch (op.get("name")) {
      case "xor" -> "one-of";
      case "opt" -> "opt";
      case "conj" -> "atts";
      default -> "op " + op.get("name");
    };
  }

  private static List<XmlElement> contents(XmlElement element) {
    List<XmlElement> contents = new ArrayList<>();
    for (XmlElement child : element.children()) {
      if (!child.is("nom")) {
        contents.add(shorten(child));
      }
    }
    return contents;
  }

  /** A diamond over a bare proposition is a feature, and any other is a relation. */
  private static XmlElement diamond(XmlElement diamond) {
    String mode = diamond.get("mode");
    List<XmlElement> children = diamond.children();
    if (children.size() == 1
        && children.get(0).is("prop")
        && (mode.equals("det") || mode.equals("num") || Relation.named(mode).isEmpty())) {
      return element("atts", mode, children.get(0).get("name"), List.of(), diamond);
    }
    return element("rel", "name", mode, List.of(dependent(diamond)), diamond);
  }

  /** The node that a diamond, or one side of a disjunction under it, describes. */
  private static XmlElement dependent(XmlElement term) {
    List<XmlElement> children = term.children();
    Optional<XmlElement> nominal = children.stream().filter(child -> child.is("nom")).findFirst();
    if (term.is("nom")) {
      return element("node", "idref", term.get("name"), List.of(), term);
    } else if (term.is("op") && term.get("name").equals("xor")) {
      return element("one-of", "", "", children.stream().map(HldsTerms::dependent).toList(), term);
    } else if (children.size() == 1 && (nominal.isPresent() || children.get(0).is("op"))) {
      return dependent(children.get(0));
    } else if (term.is("satop")) {
      return shorten(term);
    }
    return element(
        "node", "id", nominal.map(nom -> nom.get("name")).orElse(""), contents(term), term);
  }

  private static XmlElement element(
      String name, String attribute, String value, List<XmlElement> children, XmlElement source) {
    return new XmlElement(
        name,
        new TreeMap<>(value.isEmpty() ? Map.of() : Map.of(attribute, value)),
        children,
        source.line());
  }
}
