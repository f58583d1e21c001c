package io.lexicat.format.lf;

import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads one logical form in OpenCCG's short XML form, without disjunctions. A fault is an {@link
 * IllegalArgumentException} that names the node.
 */
final class LfGraphReader {
  static final int MAX_NODES = 2000;

  /** A PropBank sense, as in make.03. */
  private static final Pattern SENSE = Pattern.compile("(?<=^[\\p{Lower}_]{2,30})\\.\\d\\d$");

  /** OpenCCG's English grammar has these predicates for auxiliaries. */
  private static final Map<String, String> AUXILIARIES =
      Map.of("PERF", "have", "PROG", "be", "PASS", "be");

  /** And it names a participle by the feature {@code partic}. */
  private static final Map<String, Attribute> PARTICIPLES =
      Map.of("pres", Attribute.PROGRESSIVE, "past", Attribute.PERFECT, "pass", Attribute.PASSIVE);

  /** Attributes that say nothing of a node's meaning. */
  private static final Set<String> STRUCTURAL = Set.of("id", "idref", "shared", "coarts");

  private final Map<String, Draft> nodes = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();

  private static final class Draft {
    final int number;
    final String id;
    final Set<Attribute> attributes = EnumSet.noneOf(Attribute.class);
    final List<String> synonyms = new ArrayList<>();
    String predicate = "";
    long begin = -1;
    long end = -1;
    boolean defined;

    Draft(int number, String id) {
      this.number = number;
      this.id = id;
    }
  }

  /**
   * Reads the nodes of an {@code lf} element.
   *
   * @param whole the element with its disjunctions, where a shared node may be described in a
   *     choice that was not taken
   */
  LogicalForm read(XmlElement lf, XmlElement whole) {
    List<Integer> tops = new ArrayList<>();
    for (XmlElement top : contents(lf).toList()) {
      tops.add(node(top).number);
    }
    for (XmlElement element : whole.all()) {
      Draft wanted = element.is("node") ? nodes.get(bare(element.get("id"))) : null;
      if (wanted != null && !wanted.defined) {
        node(Disjunctions.expand(element).get(0));
      }
    }
    List<Node> finished = new ArrayList<>();
    for (Draft node : nodes.values()) {
      if (node.predicate.isEmpty()) {
        throw fault(node, node.defined ? "has no pred" : "is referred to, but no node has that id");
      }
      boolean auxiliary =
          AUXILIARIES.containsKey(node.predicate)
              && links.stream()
                  .anyMatch(link -> link.head() == node.number && link.relation() == Relation.ARG1);
      finished.add(
          new Node(
              node.id,
              auxiliary ? AUXILIARIES.getOrDefault(node.predicate, node.predicate) : node.predicate,
              node.attributes,
              List.copyOf(node.synonyms),
              Optional.of(new Node.Offsets(node.begin, node.end))
                  .filter(any -> node.begin >= 0 && node.end >= 0)));
    }
    return LogicalForm.of(finished, links, tops);
  }

  /** An element's children, with those of any that only groups them. */
  private static Stream<XmlElement> contents(XmlElement element) {
    return element.children().stream()
        .flatMap(
            child ->
                child.is("atts") && child.attributes().isEmpty()
                    ? contents(child)
                    : Stream.of(child));
  }

  /** OpenCCG writes a node's sort after its name. */
  static String bare(String id) {
    int colon = id.indexOf(':');
    return colon > 0 ? id.substring(0, colon) : id;
  }

  private Draft node(XmlElement element) {
    if (!element.is("node")) {
      throw new IllegalArgumentException(
          "line " + element.line() + " has a " + element.name() + " where a node is due");
    }
    Draft node =
        named(
            bare(element.get("idref").isEmpty() ? element.get("id") : element.get("idref")),
            element.line());
    node.defined |= element.get("idref").isEmpty();
    describe(node, element);
    return node;
  }

  private Draft named(String id, int line) {
    if (nodes.size() == MAX_NODES) {
      throw new IllegalArgumentException("it has " + MAX_NODES + " nodes or more");
    }
    // No id has a space, so a node without one is never referred to.
    String key = id.isEmpty() ? nodes.size() + " on line " + line : id;
    return nodes.computeIfAbsent(
        key, unused -> new Draft(nodes.size(), id.isEmpty() ? "on line " + line : id));
  }

  private void describe(Draft node, XmlElement element) {
    element.attributes().forEach((name, value) -> set(node, name, value.strip(), element.line()));
    for (XmlElement child : element.children()) {
      if (child.is("atts")) {
        describe(node, child);
      } else if (child.is(Packing.SYNONYM)) {
        node.synonyms.add(lemma(child.get("pred").strip()));
      } else if (child.is("rel")) {
        Relation relation =
            Relation.named(child.get("name"))
                .orElseThrow(
                    () ->
                        fault(
                            node,
                            "has the unknown relation \""
                                + child.get("name")
                                + "\", which is none of "
                                + Arrays.toString(Relation.values())));
        List<Draft> dependents = child.children().stream().map(this::node).toList();
        if (dependents.size() > 1 && relation.compareTo(Relation.ARG4) < 0) {
          link(node, relation, list(dependents, child.line()));
        } else {
          dependents.forEach(dependent -> link(node, relation, dependent));
        }
      } else {
        throw fault(node, "holds a " + child.name() + " where a rel is due");
      }
    }
  }

  /** Several phrases as one argument are a list with <i>and</i>. */
  private Draft list(List<Draft> members, int line) {
    Draft and = named("", line);
    and.predicate = "and";
    link(and, Relation.FIRST, members.get(0));
    for (int i = 1; i < members.size() - 1; i++) {
      link(members.get(i - 1), Relation.ALSO, members.get(i));
    }
    link(and, Relation.NEXT, members.get(members.size() - 1));
    return and;
  }

  private void link(Draft head, Relation relation, Draft dependent) {
    links.add(new Link(head.number, relation, dependent.number));
  }

  private void set(Draft node, String name, String value, int line) {
    if (name.equals("pred")) {
      String predicate = lemma(value);
      if (!node.predicate.isEmpty() && !node.predicate.equals(predicate)) {
        throw fault(node, "has two preds, " + node.predicate + " and " + predicate);
      }
      node.predicate = predicate;
    } else if (name.equals("begin")) {
      node.begin = offset(node, value);
    } else if (name.equals("end")) {
      node.end = offset(node, value);
    } else if (name.equals("det")) {
      if (!value.equals("nil")) {
        Draft determiner = named("", line);
        determiner.predicate = value;
        link(node, Relation.DET, determiner);
      }
    } else if (!Attribute.of(name).isEmpty()) {
      node.attributes.removeAll(Attribute.of(name));
      node.attributes.add(
          Attribute.of(name, value)
              .orElseThrow(
                  () ->
                      fault(
                          node,
                          "has "
                              + name
                              + "=\""
                              + value
                              + "\", which is none of "
                              + Attribute.of(name).stream().map(Attribute::value).toList())));
    } else if (name.equals("partic") && PARTICIPLES.containsKey(value)) {
      node.attributes.add(PARTICIPLES.get(value));
    } else if (!STRUCTURAL.contains(name)) {
      throw fault(
          node,
          "has the unknown feature "
              + name
              + "=\""
              + value
              + "\", which is none of "
              + Attribute.features());
    }
  }

  private static IllegalArgumentException fault(Draft node, String problem) {
    return new IllegalArgumentException("node " + node.id + " " + problem);
  }

  private static String lemma(String predicate) {
    return SENSE.matcher(Spelling.oneLine(predicate)).replaceFirst("");
  }

  private static long offset(Draft node, String value) {
    if (!value.matches("\\d{1,18}")) {
      throw fault(node, "has the offset \"" + value + "\", which is no whole number");
    }
    return Long.parseLong(value);
  }
}
