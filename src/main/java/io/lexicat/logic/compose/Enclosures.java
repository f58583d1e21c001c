package io.lexicat.logic.compose;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.logic.Link;
import io.lexicat.logic.Relation;
import io.lexicat.text.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives each bracket and quote to the head of what it encloses. Where a derivation absorbs such a
 * mark says nothing: the two of a pair are often absorbed at different heights.
 */
final class Enclosures {
  private Enclosures() {}

  /**
   * The links to the marks, between positions of words.
   *
   * @param highestFirst the positions of the words that have nodes, those nearest to a root first
   */
  static List<Link> of(
      List<Derivation.Leaf> leaves, List<String> words, List<Integer> highestFirst) {
    List<Link> links = new ArrayList<>();
    List<Integer> hosts =
        highestFirst.stream().filter(i -> !leaves.get(i).category().isPunctuation()).toList();
    Deque<Integer> open = new ArrayDeque<>();
    for (Derivation.Leaf leaf : leaves) {
      int at = leaf.index();
      if (opens(leaf.category()) || Spelling.plain(words.get(at)).matches("[(\\[{]")) {
        open.push(at);
      } else if (closes(leaf.category())) {
        int start = open.isEmpty() ? -1 : open.pop();
        // An opening bracket that takes what it encloses is that phrase's head.
        boolean absorbed = start >= 0 && opens(leaves.get(start).category());
        for (int host : start < 0 || absorbed ? host(hosts, start, at) : List.of(start)) {
          links.add(new Link(host, Relation.CLOSE, at));
          if (absorbed) {
            links.add(new Link(host, Relation.OPEN, start));
          }
        }
      }
    }
    for (int start : open) {
      if (opens(leaves.get(start).category())) {
        host(hosts, start, leaves.size())
            .forEach(host -> links.add(new Link(host, Relation.OPEN, start)));
      }
    }
    return links;
  }

  static boolean opens(Category category) {
    return category instanceof Atom atom && (atom.is("LRB") || atom.is("LQU"));
  }

  static boolean closes(Category category) {
    return category instanceof Atom atom && (atom.is("RRB") || atom.is("RQU"));
  }

  /** The highest word between two positions, or else of the sentence, if it has any. */
  private static List<Integer> host(List<Integer> hosts, int start, int end) {
    return Stream.concat(hosts.stream().filter(i -> i > start && i < end), hosts.stream())
        .limit(1)
        .toList();
  }
}
