package io.lexicat.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An HLDS dependency graph (Espinosa, White and Mehay 2008, section 2.1). Immutable.
 *
 * <p>Nodes are numbered breadth first from the roots, in an order that depends on the graph alone:
 * neither ids nor the order in which it was written leave a trace. So nothing that works on the
 * numbers can learn the order of the words from them.
 */
public final class LogicalForm {
  /** Stands for a node that is not there. */
  public static final int NONE = -1;

  private final List<Node> nodes;
  private final List<List<Link>> outgoing = new ArrayList<>();
  private final List<List<Link>> incoming = new ArrayList<>();
  private final int roots;

  private LogicalForm(List<Node> nodes, Stream<Link> links, int roots) {
    this.nodes = nodes;
    this.roots = roots;
    for (int n = 0; n < nodes.size(); n++) {
      outgoing.add(new ArrayList<>());
      incoming.add(new ArrayList<>());
    }
    links
        .sorted(
            Comparator.comparingInt(Link::head)
                .thenComparing(Link::relation)
                .thenComparingInt(Link::dependent))
        .forEach(
            link -> {
              outgoing.get(link.head()).add(link);
              incoming.get(link.dependent()).add(link);
            });
    outgoing.replaceAll(List::copyOf);
    incoming.replaceAll(List::copyOf);
  }

  /**
   * Makes a logical form.
   *
   * @param links relations between places in {@code nodes}
   * @param tops the places of the nodes that may be roots; those that another one reaches are not
   * @throws IllegalArgumentException if the graph has a cycle that no relative clause explains; the
   *     message names a node
   */
  public static LogicalForm of(List<Node> nodes, Collection<Link> links, Collection<Integer> tops) {
    var graph = new Graph(nodes, List.copyOf(new LinkedHashSet<>(links)));
    List<Integer> roots = graph.roots(tops);
    graph.faultyLinks(roots).stream()
        .findFirst()
        .ifPresent(
            link -> {
              throw new IllegalArgumentException(
                  "node " + nodes.get(link.dependent()).id() + " is on a cycle without a root");
            });
    List<Integer> order = graph.breadthFirst(roots);
    int[] numbers = new int[nodes.size()];
    for (int n = 0; n < numbers.length; n++) {
      numbers[order.get(n)] = n;
    }
    return new LogicalForm(
        order.stream().map(nodes::get).toList(),
        links.stream()
            .distinct()
            .map(
                link -> new Link(numbers[link.head()], link.relation(), numbers[link.dependent()])),
        roots.size());
  }

  /** Makes a logical form without the links that close a false cycle. */
  public static LogicalForm mended(List<Node> nodes, List<Link> links, List<Integer> tops) {
    List<Link> sound = new ArrayList<>(links);
    Graph graph = new Graph(nodes, sound);
    while (sound.removeAll(graph.faultyLinks(graph.roots(tops)))) {
      graph = new Graph(nodes, sound);
    }
    return of(nodes, sound, tops);
  }

  /** The same graph with the ids n1, n2 and so on. */
  public LogicalForm withPlainIds() {
    return withNodes(n -> node(n).withId("n" + (n + 1)));
  }

  /** The same graph with each node's offsets. */
  public LogicalForm withOffsets(IntFunction<Optional<Node.Offsets>> offsets) {
    return withNodes(n -> node(n).at(offsets.apply(n)));
  }

  private LogicalForm withNodes(IntFunction<Node> changed) {
    return new LogicalForm(
        IntStream.range(0, size()).mapToObj(changed).toList(),
        outgoing.stream().flatMap(List::stream),
        roots);
  }

  public int size() {
    return nodes.size();
  }

  /** Whether it came from a parse, and so states all that its sentence had. */
  boolean isParsed() {
    return size() > 0 && node(0).has(Attribute.COMMAS_GIVEN);
  }

  /** Whether a number is that of a node. */
  public boolean has(int number) {
    return number >= 0 && number < size();
  }

  public Node node(int number) {
    return nodes.get(number);
  }

  /** The number of roots, which are the first nodes. */
  public int roots() {
    return roots;
  }

  /** The links of which a node is the head. */
  public List<Link> from(int node) {
    return outgoing.get(node);
  }

  /** The links of which a node is the dependent. */
  public List<Link> to(int node) {
    return incoming.get(node);
  }

  /** The link by which a node is nearest to a root. These links form a tree under each root. */
  public Optional<Link> parent(int node) {
    return node < roots ? Optional.empty() : Optional.of(incoming.get(node).get(0));
  }

  /** The links to a node's children in that tree. */
  public List<Link> children(int node) {
    return from(node).stream().filter(this::isInTree).toList();
  }

  public boolean isInTree(Link link) {
    return link.dependent() >= roots && incoming.get(link.dependent()).get(0).equals(link);
  }

  /** Whether a node is another, or under it in that tree. */
  public boolean isBelow(int node, int ancestor) {
    int at = node;
    while (at > ancestor) {
      at = parent(at).map(Link::head).orElse(NONE);
    }
    return at == ancestor;
  }

  /** The node's first dependent by a relation, or {@link #NONE}. */
  public int dependent(int node, Relation relation) {
    for (Link link : from(node)) {
      if (link.relation() == relation) {
        return link.dependent();
      }
    }
    return NONE;
  }

  /** The first link to a node by one of some relations. */
  public Optional<Link> to(int node, Predicate<Relation> relations) {
    for (Link link : to(node)) {
      if (relations.test(link.relation())) {
        return Optional.of(link);
      }
    }
    return Optional.empty();
  }

  /** The whole coordination of which a node is a conjunct, or else the node itself. */
  public int whole(int node) {
    int whole = node;
    for (Optional<Link> up = to(whole, Relation::isConjunct);
        up.isPresent();
        up = to(whole, Relation::isConjunct)) {
      whole = up.get().head();
    }
    return whole;
  }

  /** The link by which a node, or the coordination that it is in, is an adjunct. */
  public Optional<Link> adjunction(int node) {
    return to(node, Relation::isAdjunct).or(() -> to(whole(node), Relation::isAdjunct));
  }

  /** Whether a node is a punctuation mark that a phrase absorbs. Such a node needs no hypertag. */
  public boolean isMark(int node) {
    return from(node).isEmpty() && to(node, Relation::isMark).isPresent();
  }

  /** The nearest node above this one that has a quote or a bracket, or {@link #NONE}. */
  public int host(int node) {
    int above = parent(node).map(Link::head).orElse(NONE);
    while (above != NONE
        && dependent(above, Relation.OPEN) == NONE
        && dependent(above, Relation.CLOSE) == NONE) {
      above = parent(above).map(Link::head).orElse(NONE);
    }
    return above;
  }

  /** A conjunction's first conjunct, or else the node itself. */
  public int content(int node) {
    int first = node < 0 ? NONE : dependent(node, Relation.FIRST);
    return first < 0 ? node : content(first);
  }

  /** The form without some values of features. */
  public LogicalForm without(Predicate<Attribute> unwanted) {
    List<Node> bare = new ArrayList<>(nodes);
    for (int n = 0; n < size(); n++) {
      for (Attribute attribute : node(n).attributes()) {
        bare.set(
            n, unwanted.test(attribute) ? bare.get(n).without(attribute.feature()) : bare.get(n));
      }
    }
    return of(
        bare,
        outgoing.stream().flatMap(List::stream).toList(),
        IntStream.range(0, roots).boxed().toList());
  }
}
