package io.lexicat.format.lf;

import io.lexicat.logic.Attribute;
import io.lexicat.logic.Relation;
import io.lexicat.text.Inflector;
import io.lexicat.text.Pronouns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rewrites the disjunctions that the chart can decide: optional adjuncts, phrases that can stand
 * for each other, and synonyms. Any other changes the words around it, and is left to {@link
 * Disjunctions}.
 */
final class Packing {
  /**
   * The element that gives a node a further lemma. No element of a file has a space in its name.
   */
  static final String SYNONYM = "other pred";

  /** So few forms are realized one by one, which misses none of their sentences. */
  private static final int FEW = 32;

  private static final Pattern GRAMMATICAL =
      Pattern.compile("not|be|have|do|and|or|wh(o|om|ose|at|ich|y|ere|en)|how|.*[ _].*");

  /** How often each id is given or referred to. */
  private final Map<String, Long> uses;

  private Packing(XmlElement lf) {
    uses = uses(lf);
  }

  static XmlElement of(XmlElement lf) {
    return Disjunctions.count(lf) <= FEW ? lf : new Packing(lf).packed(lf);
  }

  private static Map<String, Long> uses(XmlElement element) {
    return element.all().stream()
        .flatMap(one -> Stream.of(one.get("id"), one.get("idref")))
        .filter(id -> !id.isEmpty())
        .collect(Collectors.groupingBy(LfGraphReader::bare, Collectors.counting()));
  }

  private XmlElement packed(XmlElement element) {
    List<XmlElement> children = new ArrayList<>();
    for (XmlElement given : element.children()) {
      XmlElement child = packed(given);
      if (element.is("rel") && child.is("one-of")) {
        children.add(alternatives(child, element.get("name")));
      } else if (element.is("rel") && isOptional(child, element)) {
        children.add(optional(child.children().get(0)));
      } else if (child.is("opt")
          && child.children().size() == 1
          && child.children().get(0).is("rel")
          && isOptional(child.with(child.children().get(0).children()), child.children().get(0))) {
        XmlElement relation = child.children().get(0);
        children.add(relation.with(List.of(optional(relation.children().get(0)))));
      } else if (child.is("one-of") && isOneRelation(child)) {
        XmlElement relation = child.children().get(0);
        children.add(
            relation.with(
                List.of(
                    alternatives(
                        child.with(
                            child.children().stream().map(one -> one.children().get(0)).toList()),
                        relation.get("name")))));
      } else if (child.is("one-of")
          && element.is("node")
          && element.get("degree").isEmpty()
          && isOfSynonyms(child)) {
        children.add(child.children().get(0));
        child.children().stream()
            .skip(1)
            .forEach(
                atts ->
                    children.add(
                        new XmlElement(SYNONYM, atts.attributes(), List.of(), atts.line())));
      } else {
        children.add(child);
      }
    }
    return element.with(children);
  }

  private boolean isOptional(XmlElement opt, XmlElement relation) {
    return opt.is("opt")
        && opt.children().size() == 1
        && Relation.named(relation.get("name")).filter(Relation::isAdjunct).isPresent()
        && isSelfContained(opt.children().get(0));
  }

  private static XmlElement optional(XmlElement node) {
    return node.with(Attribute.OPTIONAL.feature(), Attribute.OPTIONAL.value());
  }

  private static boolean isOneRelation(XmlElement oneOf) {
    return !oneOf.children().isEmpty()
        && oneOf.children().stream()
            .allMatch(
                one ->
                    one.is("rel")
                        && one.children().size() == 1
                        && one.get("name").equals(oneOf.children().get(0).get("name")));
  }

  private static boolean isOfSynonyms(XmlElement oneOf) {
    return !oneOf.children().isEmpty()
        && oneOf.children().stream()
            .allMatch(
                one ->
                    one.is("atts")
                        && one.children().isEmpty()
                        && one.attributes().keySet().equals(Set.of("pred"))
                        && !isGrammatical(one.get("pred"))
                        && !Pronouns.isPersonal(one.get("pred")));
  }

  private static boolean isGrammatical(String predicate) {
    return GRAMMATICAL.matcher(predicate).matches() || Inflector.isModal(predicate);
  }

  /** Whether it is a node that shares nothing with the rest of the form, and changes no clause. */
  private boolean isSelfContained(XmlElement node) {
    return node.is("node")
        && node.get("idref").isEmpty()
        && !(isGrammatical(node.get("pred"))
            && node.children().isEmpty()
            && !node.get("pred").contains(" "))
        && uses(node).entrySet().stream()
            .allMatch(use -> use.getValue().equals(uses.get(use.getKey())));
  }

  /**
   * The first node of each kind gets the others of its kind. If one kind is left, so is the choice.
   */
  private XmlElement alternatives(XmlElement oneOf, String relation) {
    List<XmlElement> kinds = new ArrayList<>();
    Map<Kind, Integer> places = new HashMap<>();
    for (XmlElement node : oneOf.children()) {
      int place =
          kind(node, relation)
              .map(kind -> places.computeIfAbsent(kind, any -> kinds.size()))
              .orElse(kinds.size());
      if (place == kinds.size()) {
        kinds.add(node);
      } else {
        var or =
            new XmlElement("rel", new TreeMap<>(), List.of(node), node.line())
                .with("name", Relation.OR.toString());
        kinds.set(
            place,
            kinds
                .get(place)
                .with(Stream.concat(kinds.get(place).children().stream(), Stream.of(or)).toList()));
      }
    }
    return kinds.size() == 1 ? kinds.get(0) : oneOf.with(kinds);
  }

  /** What a head's category and agreement can depend on. */
  private record Kind(List<String> features, List<String> relations, String pronoun) {}

  private Optional<Kind> kind(XmlElement node, String relation) {
    Optional<Relation> named =
        Relation.named(relation).filter(one -> one.isAdjunct() || one.isArgument());
    if (named.isEmpty()
        || !isSelfContained(node)
        || node.children().stream()
            .anyMatch(
                child ->
                    child.is("one-of")
                        || (child.is("atts")
                            && !child.attributes().keySet().equals(Set.of("pred"))))) {
      return Optional.empty();
    } else if (named.get().isAdjunct()) {
      return Optional.of(new Kind(List.of(node.get("place")), List.of(), ""));
    }
    return Optional.of(
        new Kind(
            Stream.of("tense", "modal", "aspect", "voice", "num", "place", "marker")
                .map(node::get)
                .toList(),
            node.children().stream()
                .flatMap(child -> Relation.named(child.get("name")).stream())
                .filter(one -> one.isArgument() || one == Relation.NEXT)
                .map(Relation::toString)
                .sorted()
                .toList(),
            Pronouns.isPersonal(node.get("pred")) ? node.get("pred") : ""));
  }
}
