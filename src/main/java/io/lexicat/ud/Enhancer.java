package io.lexicat.ud;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.ud.UdTree.Edge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Adds to a tree the subjects and objects that the derivation finds elsewhere: through relatives,
 * control and coordination.
 */
final class Enhancer {
  /**
   * A phrase's head in CCG is its last noun, and in a tree of these relations it is another word.
   */
  private static final Set<String> WITHIN_NAME = Set.of("flat", "fixed", "compound");

  private final List<UdTree.Word> tree;
  private final List<UdWord> words;
  private final List<List<Edge>> edges = new ArrayList<>();

  private Enhancer(List<UdTree.Word> tree, List<UdWord> words) {
    this.tree = tree;
    this.words = words;
    tree.forEach(word -> edges.add(new ArrayList<>(word.enhanced())));
  }

  static UdTree enhance(List<UdTree.Word> tree, List<UdWord> words, List<Dependency> dependencies) {
    var enhancer = new Enhancer(tree, words);
    dependencies.forEach(enhancer::add);
    List<UdTree.Word> enhanced = new ArrayList<>();
    for (int i = 0; i < tree.size(); i++) {
      UdTree.Word word = tree.get(i);
      enhancer.edges.get(i).sort(Comparator.comparingInt(Edge::head));
      enhanced.add(
          new UdTree.Word(word.upos(), word.features(), word.basic(), enhancer.edges.get(i)));
    }
    return new UdTree(enhanced);
  }

  private void add(Dependency dependency) {
    String relation = relation(dependency);
    Edge own = basic(dependency.head());
    int predicate = own.universal().equals("cop") ? own.head() - 1 : dependency.head();
    int argument = dependency.argument();
    while (WITHIN_NAME.contains(basic(argument).universal())) {
      argument = basic(argument).head() - 1;
    }
    boolean copular = predicate != dependency.head();
    if (relation.isEmpty()
        || argument == predicate
        || own.universal().equals("aux")
        || (copular && !relation.equals("nsubj"))
        || !tree.get(argument).upos().matches("NOUN|PROPN|PRON|NUM|DET|SYM")
        || basic(argument).universal().matches("appos|expl")
        || edges.get(argument).stream().anyMatch(edge -> edge.head() == predicate + 1)) {
      return;
    }
    boolean controlled =
        relation.startsWith("nsubj") && basic(predicate).universal().equals("xcomp");
    edges.get(argument).add(new Edge(predicate + 1, controlled ? relation + ":xsubj" : relation));
    refer(predicate, argument, relation);
  }

  /** A relative pronoun gives up its place to its noun, and refers to that. */
  private void refer(int predicate, int noun, String relation) {
    for (int word = noun + 1; word < predicate; word++) {
      Edge edge = basic(word);
      if (edge.head() == predicate + 1
          && relation.startsWith(edge.universal())
          && words.get(word).pos().matches("WDT|WP")
          && edges.get(word).contains(edge)
          && isOver(noun, predicate)) {
        edges.get(word).set(edges.get(word).indexOf(edge), new Edge(noun + 1, "ref"));
      }
    }
  }

  private boolean isOver(int ancestor, int word) {
    int above = word;
    while (above >= 0 && above != ancestor) {
      above = basic(above).head() - 1;
    }
    return above == ancestor;
  }

  private Edge basic(int word) {
    return tree.get(word).basic();
  }

  /** The relation of a verb's or an adjective's noun phrase, and nothing for any other slot. */
  private static String relation(Dependency dependency) {
    Category part = dependency.category();
    String form = part.target().feature();
    int objects = 0;
    Functor slot = null;
    while (part instanceof Functor functor) {
      slot = part.arity() == dependency.slot() ? functor : slot;
      objects +=
          part.arity() < dependency.slot() && functor.isForward() && isNounPhrase(functor) ? 1 : 0;
      part = functor.result();
    }
    if (slot == null || !isNounPhrase(slot) || !form.matches("dcl|b|ng|pt|pss|adj")) {
      return "";
    } else if (!slot.isForward()) {
      return form.equals("pss") ? "nsubj:pass" : "nsubj";
    }
    // A verb whose innermost argument is a clause has its subject on the right: "said the coach".
    return !dependency.category().toString().contains("\\NP)") || form.equals("adj")
        ? ""
        : objects > 0 ? "iobj" : "obj";
  }

  private static boolean isNounPhrase(Functor slot) {
    return slot.argument().toString().equals("NP");
  }
}
