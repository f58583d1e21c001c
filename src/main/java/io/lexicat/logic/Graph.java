package io.lexicat.logic;

import io.lexicat.learn.Hashes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The nodes and links of a logical form as they were given: finds its roots, faults and order. */
final class Graph {
  private final List<Link> links;
  private final List<List<Link>> outgoing = new ArrayList<>();

  /** Equal for two nodes only if the graph looks the same from both. */
  private final long[] colours;

  Graph(List<Node> nodes, List<Link> links) {
    this.links = links;
    colours =
        nodes.stream()
            .mapToLong(
                n -> Hashes.of(n.predicate() + n.attributes() + String.join(" ", n.synonyms())))
            .toArray();
    // Colour refinement: a node's colour takes in its neighbours' until no more are told apart.
    for (long before = 0, after = refine(); after > before; after = refine()) {
      before = after;
    }
    nodes.forEach(node -> outgoing.add(new ArrayList<>()));
    links.stream()
        .sorted(Comparator.comparing(Link::relation).thenComparingLong(l -> colours[l.dependent()]))
        .forEach(link -> outgoing.get(link.head()).add(link));
  }

  /** Returns the number of colours. */
  private long refine() {
    long[] around = new long[colours.length];
    for (Link link : links) {
      long relation = Hashes.of(link.relation().toString());
      around[link.head()] += Hashes.mix(Hashes.mix(colours[link.dependent()], relation), 1);
      around[link.dependent()] += Hashes.mix(Hashes.mix(colours[link.head()], ~relation), 2);
    }
    Arrays.setAll(colours, n -> Hashes.mix(colours[n], around[n]));
    return Arrays.stream(colours).distinct().count();
  }

  /** As few of the tops as reach every node, with other nodes added if the tops reach too few. */
  List<Integer> roots(Collection<Integer> tops) {
    BitSet dependents = new BitSet();
    BitSet attached = new BitSet();
    for (Link link : links) {
      dependents.set(link.dependent());
      if (!link.relation().isArgument()) {
        attached.set(link.dependent());
      }
    }
    Set<Integer> preferred = Set.copyOf(tops);
    List<Integer> candidates =
        IntStream.range(0, colours.length)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(dependents::get)
                    .thenComparing(n -> !preferred.contains(n))
                    .thenComparing(n -> attached.get(n))
                    .thenComparingLong(n -> colours[n]))
            .toList();
    List<Integer> roots = new ArrayList<>();
    BitSet reached = new BitSet();
    for (int candidate : candidates) {
      if (!reached.get(candidate)) {
        List<Integer> below = breadthFirst(List.of(candidate));
        roots.removeAll(Set.copyOf(below));
        roots.add(candidate);
        below.forEach(reached::set);
      }
    }
    return roots;
  }

  List<Integer> breadthFirst(List<Integer> roots) {
    List<Integer> order = new ArrayList<>(roots);
    BitSet met = new BitSet();
    roots.forEach(met::set);
    for (int next = 0; next < order.size(); next++) {
      for (Link link : outgoing.get(order.get(next))) {
        if (!met.get(link.dependent())) {
          met.set(link.dependent());
          order.add(link.dependent());
        }
      }
    }
    return order;
  }

  /**
   * Links that close a cycle which no sentence has. The cycle of a relative clause or a question
   * goes down through a modifier or a body, and comes back as an argument.
   */
  List<Link> faultyLinks(List<Integer> roots) {
    List<Integer> order = breadthFirst(roots);
    List<Link> faulty = backLinks(order, relation -> !relation.isArgument());
    faulty.addAll(
        backLinks(order, r -> r != Relation.MOD && r != Relation.GEN_REL && r != Relation.BODY));
    links.stream()
        .filter(link -> !link.relation().isArgument() || link.head() == link.dependent())
        .filter(link -> roots.contains(link.dependent()) || link.head() == link.dependent())
        .forEach(faulty::add);
    return faulty;
  }

  /** A depth-first search along some relations, without recursion. */
  private List<Link> backLinks(List<Integer> starts, Predicate<Relation> followed) {
    List<Link> back = new ArrayList<>();
    int[] taken = new int[colours.length];
    BitSet met = new BitSet();
    BitSet onPath = new BitSet();
    Deque<Integer> path = new ArrayDeque<>();
    for (int start : starts) {
      if (!met.get(start)) {
        path.push(start);
      }
      while (!path.isEmpty()) {
        int node = path.element();
        met.set(node);
        onPath.set(node);
        if (taken[node] == outgoing.get(node).size()) {
          onPath.clear(path.pop());
          continue;
        }
        Link link = outgoing.get(node).get(taken[node]++);
        if (followed.test(link.relation()) && onPath.get(link.dependent())) {
          back.add(link);
        } else if (followed.test(link.relation()) && !met.get(link.dependent())) {
          path.push(link.dependent());
        }
      }
    }
    return back;
  }
}
