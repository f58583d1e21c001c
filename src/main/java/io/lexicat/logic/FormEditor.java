package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A copy of a logical form that can be changed. Its nodes keep their numbers, and new ones follow.
 */
public final class FormEditor {
  private final List<Node> nodes = new ArrayList<>();

  /** By their heads. */
  private final List<List<Link>> links = new ArrayList<>();

  private final List<Integer> tops = new ArrayList<>();
  private final LogicalForm original;
  private final BitSet removed = new BitSet();
  private boolean changed;

  public FormEditor(LogicalForm form) {
    original = form;
    for (int n = 0; n < form.size(); n++) {
      nodes.add(form.node(n));
      links.add(new ArrayList<>(form.from(n)));
      if (n < form.roots()) {
        tops.add(n);
      }
    }
  }

  LogicalForm original() {
    return original;
  }

  public Node node(int n) {
    return nodes.get(n);
  }

  /** Adds a node, whose id says which node it serves. */
  int add(int served, String predicate) {
    changed = true;
    nodes.add(new Node(node(served).id() + "." + nodes.size(), predicate, Set.of()));
    links.add(new ArrayList<>());
    return nodes.size() - 1;
  }

  public void rename(int n, String predicate) {
    replace(n, node(n).withPredicate(predicate));
  }

  public void set(int n, Attribute attribute) {
    replace(n, node(n).with(attribute));
  }

  public void clear(int n, String feature) {
    replace(n, node(n).without(feature));
  }

  /** Moves a node's values of some features to another. */
  void move(int from, int to, List<String> features) {
    for (String feature : features) {
      node(from).get(feature).ifPresent(value -> set(to, value));
      clear(from, feature);
    }
  }

  private void replace(int n, Node node) {
    changed |= !nodes.set(n, node).equals(node);
  }

  public List<Link> from(int n) {
    return List.copyOf(links.get(n));
  }

  int dependent(int n, Relation relation) {
    for (Link link : links.get(n)) {
      if (link.relation() == relation) {
        return link.dependent();
      }
    }
    return NONE;
  }

  /** Does nothing if the dependent is {@link LogicalForm#NONE}. */
  public void link(int head, Relation relation, int dependent) {
    changed |= dependent != NONE && links.get(head).add(new Link(head, relation, dependent));
  }

  void unlink(Link link) {
    changed |= links.get(link.head()).remove(link);
  }

  /** Gives a link's dependent another head. */
  void relink(Link link, int head) {
    unlink(link);
    link(head, link.relation(), link.dependent());
  }

  private void redirect(int old, int node, IntPredicate ofHead) {
    links.forEach(
        own ->
            own.replaceAll(
                link ->
                    link.dependent() == old && ofHead.test(link.head())
                        ? new Link(link.head(), link.relation(), node)
                        : link));
  }

  private void succeed(int old, int node) {
    tops.replaceAll(top -> top == old ? node : top);
    move(old, node, Attribute.OF_SENTENCE);
    move(old, node, Attribute.OF_PHRASE);
  }

  /**
   * Gives a node's place under other nodes, or as a root, to a new one, with its phrase's features
   * and alternatives.
   */
  void putOver(int node, int above) {
    redirect(node, above, head -> !isBelow(head, node));
    succeed(node, above);
    from(node).stream()
        .filter(
            link ->
                link.relation().isMark()
                    || link.relation() == Relation.OR
                    || link.relation() == Relation.ALSO)
        .forEach(link -> relink(link, above));
  }

  private boolean isBelow(int node, int ancestor) {
    return original.has(node) && original.has(ancestor) && original.isBelow(node, ancestor);
  }

  /** Adds a copy of another form as a phrase, without its offsets, and returns its first root. */
  public int graft(LogicalForm other) {
    int offset = nodes.size();
    for (int n = 0; n < other.size(); n++) {
      nodes.add(other.node(n).at(Optional.empty()));
      links.add(new ArrayList<>());
      other
          .from(n)
          .forEach(link -> link(offset + link.head(), link.relation(), offset + link.dependent()));
    }
    changed = true;
    Attribute.OF_SENTENCE.forEach(feature -> clear(offset, feature));
    return offset;
  }

  /** Adds a copy of a node and of all that is under it, and returns that of the node. */
  int copy(int phrase) {
    List<Integer> parts =
        IntStream.range(phrase, original.size()).filter(n -> isBelow(n, phrase)).boxed().toList();
    int offset = nodes.size();
    for (int part : parts) {
      int copy = add(part, node(part).predicate());
      node(part).attributes().forEach(attribute -> set(copy, attribute));
      for (Link link : original.from(part)) {
        int place = parts.indexOf(link.dependent());
        link(copy, link.relation(), place < 0 ? link.dependent() : offset + place);
      }
    }
    return offset;
  }

  /** Puts a node in the place of another, which goes with all that is under it. */
  public void substitute(int old, int node) {
    redirect(old, node, head -> true);
    removePhrase(old);
  }

  void removePhrase(int head) {
    IntStream.range(0, original.size()).filter(n -> isBelow(n, head)).forEach(this::remove);
  }

  /**
   * Removes a node that stands over another, which takes its place, its phrase's features and its
   * adjuncts.
   */
  void merge(int above, int node) {
    from(above).stream()
        .filter(link -> !link.relation().isArgument())
        .forEach(link -> relink(link, node));
    redirect(above, node, head -> true);
    succeed(above, node);
    remove(above);
  }

  public void remove(int n) {
    changed = true;
    removed.set(n);
    links.get(n).clear();
    links.forEach(own -> own.removeIf(link -> link.dependent() == n));
  }

  /** The links to a verb's <i>not</i>. */
  List<Link> negations(int verb) {
    return from(verb).stream()
        .filter(
            link ->
                link.relation() == Relation.MOD
                    && node(link.dependent()).predicate().equals("not")
                    && links.get(link.dependent()).isEmpty())
        .toList();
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
            .flatMap(List::stream)
            .map(link -> new Link(places[link.head()], link.relation(), places[link.dependent()]))
            .toList(),
        tops.stream().map(top -> places[top]).toList());
  }
}
