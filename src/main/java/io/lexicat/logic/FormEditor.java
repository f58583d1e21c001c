package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A copy of a logical form that can be changed. Its nodes keep their numbers, and new ones follow.
 */
public final class FormEditor {
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Integer> tops = new ArrayList<>();
  private final LogicalForm original;
  private final BitSet removed = new BitSet();
  private boolean changed;

  public FormEditor(LogicalForm form) {
    original = form;
    for (int n = 0; n < form.size(); n++) {
      nodes.add(form.node(n));
      links.addAll(form.from(n));
      if (n < form.roots()) {
        tops.add(n);
      }
    }
  }

  Node node(int n) {
    return nodes.get(n);
  }

  /** Adds a node, whose id says which node it serves. */
  int add(int served, String predicate) {
    changed = true;
    nodes.add(new Node(node(served).id() + "." + nodes.size(), predicate, Set.of()));
    return nodes.size() - 1;
  }

  void rename(int n, String predicate) {
    replace(n, new Node(node(n).id(), predicate, node(n).attributes()));
  }

  public void set(int n, Attribute attribute) {
    Set<Attribute> attributes = without(n, attribute.feature());
    attributes.add(attribute);
    replace(n, new Node(node(n).id(), node(n).predicate(), attributes));
  }

  void clear(int n, String feature) {
    replace(n, new Node(node(n).id(), node(n).predicate(), without(n, feature)));
  }

  private Set<Attribute> without(int n, String feature) {
    Set<Attribute> attributes = EnumSet.noneOf(Attribute.class);
    node(n).attributes().stream()
        .filter(one -> !one.feature().equals(feature))
        .forEach(attributes::add);
    return attributes;
  }

  private void replace(int n, Node node) {
    changed |= !nodes.set(n, node).equals(node);
  }

  List<Link> from(int n) {
    return links.stream().filter(link -> link.head() == n).toList();
  }

  int dependent(int n, Relation relation) {
    for (Link link : links) {
      if (link.head() == n && link.relation() == relation) {
        return link.dependent();
      }
    }
    return NONE;
  }

  /** Does nothing if the dependent is {@link LogicalForm#NONE}. */
  public void link(int head, Relation relation, int dependent) {
    changed |= dependent != NONE && links.add(new Link(head, relation, dependent));
  }

  void unlink(Link link) {
    changed |= links.remove(link);
  }

  /** Gives a node's place under other nodes, or as a root, to a new one, and its mood too. */
  void putOver(int node, int above) {
    links.replaceAll(
        link ->
            link.dependent() == node && !isBelow(link.head(), node)
                ? new Link(link.head(), link.relation(), above)
                : link);
    tops.replaceAll(top -> top == node ? above : top);
    node(node).get("mood").ifPresent(mood -> set(above, mood));
    clear(node, "mood");
  }

  private boolean isBelow(int node, int ancestor) {
    return original.has(node) && original.has(ancestor) && original.isBelow(node, ancestor);
  }

  /** Adds a copy of another form without its mood, and returns its first root. */
  public int graft(LogicalForm other) {
    int offset = nodes.size();
    for (int n = 0; n < other.size(); n++) {
      nodes.add(other.node(n));
      other
          .from(n)
          .forEach(
              link ->
                  links.add(
                      new Link(offset + link.head(), link.relation(), offset + link.dependent())));
    }
    changed = true;
    clear(offset, "mood");
    return offset;
  }

  /** Puts a node in the place of another, which goes with all that is under it. */
  public void substitute(int old, int node) {
    links.replaceAll(
        link -> link.dependent() == old ? new Link(link.head(), link.relation(), node) : link);
    IntStream.range(0, original.size()).filter(n -> isBelow(n, old)).forEach(this::remove);
  }

  /** Removes a node that stands over another, which takes its place, its mood and its adjuncts. */
  void merge(int above, int node) {
    links.removeIf(link -> link.head() == above && link.relation().isArgument());
    links.replaceAll(
        link ->
            new Link(
                link.head() == above ? node : link.head(),
                link.relation(),
                link.dependent() == above ? node : link.dependent()));
    tops.replaceAll(top -> top == above ? node : top);
    node(above).get("mood").ifPresent(mood -> set(node, mood));
    remove(above);
  }

  void remove(int n) {
    changed = true;
    removed.set(n);
    links.removeIf(link -> link.head() == n || link.dependent() == n);
  }

  /** The form that was given, if nothing was changed. */
  public LogicalForm finish() {
    if (!changed) {
      return original;
    }
    List<Node> kept = new ArrayList<>();
    int[] places = new int[nodes.size()];
    for (int n = removed.nextClearBit(0); n < nodes.size(); n = removed.nextClearBit(n + 1)) {
      places[n] = kept.size();
      kept.add(nodes.get(n));
    }
    return LogicalForm.of(
        kept,
        links.stream()
            .map(link -> new Link(places[link.head()], link.relation(), places[link.dependent()]))
            .toList(),
        tops.stream().map(top -> places[top]).toList());
  }
}
