package io.lexicat.ud;

import io.lexicat.meaning.Meaning;
import io.lexicat.ud.UdTree.Edge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The view of a meaning as enhanced dependencies. It adds to a tree the subjects, objects and
 * agents that are found through relatives, control and coordination.
 */
final class Enhancer {
  /**
   * A phrase's head in CCG is its last noun, and in a tree of these relations it is another word.
   */
  private static final Set<String> WITHIN_NAME = Set.of("flat", "fixed", "compound");

  private static final String AGENT = "obl:agent";
  private static final Set<String> NOMINAL = Set.of("NOUN", "PROPN", "PRON", "NUM", "DET", "SYM");
  private static final Set<String> RELATIVE = Set.of("WDT", "WP");
  private static final Comparator<Edge> BY_HEAD = Comparator.comparingInt(Edge::head);

  private final List<UdTree.Word> tree;
  private final List<UdWord> words;
  private final List<List<Edge>> edges = new ArrayList<>();

  private Enhancer(List<UdTree.Word> tree, List<UdWord> words) {
    this.tree = new ArrayList<>(tree);
    this.words = words;
    tree.forEach(word -> edges.add(new ArrayList<>(word.enhanced())));
  }

  static UdTree enhance(List<UdTree.Word> tree, List<UdWord> words, Meaning meaning) {
    var enhancer = new Enhancer(tree, words);
    IntStream.range(0, tree.size()).forEach(word -> enhancer.labelAgent(word, meaning));
    for (int at = 0; at < tree.size(); at++) {
      int word = at;
      if (!meaning.isPredicate(word)) {
        continue;
      }
      meaning
          .subjects(word)
          .forEach(
              noun -> enhancer.add(word, noun, meaning.isPassive(word) ? "nsubj:pass" : "nsubj"));
      meaning.objects(word).forEach(noun -> enhancer.add(word, noun, "obj"));
      meaning.firstObjects(word).forEach(noun -> enhancer.add(word, noun, "iobj"));
      meaning.agents(word).forEach(noun -> enhancer.add(word, noun, AGENT));
    }
    return enhancer.finish();
  }

  private UdTree finish() {
    var markers = new Markers(tree, words);
    List<UdTree.Word> marked = new ArrayList<>();
    for (int word = 0; word < tree.size(); word++) {
      List<Edge> own = edges.get(word);
      for (int i = 0; i < own.size(); i++) {
        own.set(i, markers.marked(word, own.get(i)));
      }
      own.sort(BY_HEAD);
      marked.add(
          new UdTree.Word(tree.get(word).upos(), tree.get(word).features(), basic(word), own));
    }
    var agreement = new VerbAgreement(marked, words);
    List<UdTree.Word> agreeing = new ArrayList<>(marked.size());
    for (UdTree.Word word : marked) {
      agreeing.add(
          new UdTree.Word(
              word.upos(), agreement.features(agreeing.size()), word.basic(), word.enhanced()));
    }
    return new UdTree(agreeing);
  }

  /** A phrase is an agent if the meaning says so of its <i>by</i>, whatever the network thought. */
  private void labelAgent(int noun, Meaning meaning) {
    Edge old = basic(noun);
    if (old.relation().equals("obl") || old.relation().equals(AGENT)) {
      boolean agent =
          meaning.agentMarker(old.head() - 1).stream().anyMatch(by -> basic(by).head() == noun + 1);
      var edge = new Edge(old.head(), agent ? AGENT : "obl");
      tree.set(
          noun,
          new UdTree.Word(tree.get(noun).upos(), tree.get(noun).features(), edge, List.of(edge)));
      edges.get(noun).replaceAll(one -> one.equals(old) ? edge : one);
    }
  }

  private void add(int verb, int noun, String relation) {
    Edge own = basic(verb);
    int predicate = own.is("cop") ? own.head() - 1 : verb;
    int argument = noun;
    while (WITHIN_NAME.contains(basic(argument).universal())) {
      argument = basic(argument).head() - 1;
    }
    boolean copular = predicate != verb;
    if (argument == predicate
        || own.is("aux")
        || (copular && !relation.equals("nsubj"))
        || !NOMINAL.contains(tree.get(argument).upos())
        || basic(argument).is("appos")
        || basic(argument).is("expl")
        || edges.get(argument).stream().anyMatch(edge -> edge.head() == predicate + 1)) {
      return;
    }
    boolean controlled = relation.startsWith("nsubj") && basic(predicate).is("xcomp");
    edges.get(argument).add(new Edge(predicate + 1, controlled ? relation + ":xsubj" : relation));
    refer(predicate, argument, relation);
  }

  /** A relative pronoun gives up its place to its noun, and refers to that. */
  private void refer(int predicate, int noun, String relation) {
    for (int word = noun + 1; word < predicate; word++) {
      Edge edge = basic(word);
      if (edge.head() == predicate + 1
          && relation.startsWith(edge.universal())
          && RELATIVE.contains(words.get(word).pos())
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
}
