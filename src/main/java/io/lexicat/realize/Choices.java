package io.lexicat.realize;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Relation;
import io.lexicat.realize.hypertag.NodeTags;
import io.lexicat.realize.score.OrderModel;
import io.lexicat.realize.words.StyleFrames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * The choices of a disjunctive form, as the chart makes them. What is not chosen counts as covered,
 * so phrases that chose differently fall into one class, and the chart grows with the form and not
 * with the number of its sentences.
 */
final class Choices {
  /** Stands for the step that makes a choice, which no rule of the grammar does. */
  static final Combination STEP = new Combination(Rule.UNKNOWN, Categories.N, true);

  private final LogicalForm form;
  private final BitSet[] subtrees;

  /**
   * A head's optional adjuncts of one kind, from the innermost. They are taken or left in this
   * order: any order would need a class for each subset.
   */
  private record Queue(int head, List<Integer> adjuncts) {}

  private final List<Queue> queues = new ArrayList<>();

  Choices(LogicalForm form, List<NodeTags> tags, List<List<OrderModel.Preference>> preferences) {
    this.form = form;
    subtrees = new BitSet[form.size()];
    for (int n = form.size() - 1; n >= 0; n--) {
      subtrees[n] = new BitSet();
      subtrees[n].set(n);
      Map<Category, List<Integer>> kinds = new LinkedHashMap<>();
      for (Link link : form.children(n)) {
        int child = link.dependent();
        subtrees[n].or(subtrees[child]);
        if (link.relation().isAdjunct() && form.node(child).has(Attribute.OPTIONAL)) {
          kinds.computeIfAbsent(kind(child, tags), any -> new ArrayList<>()).add(child);
        }
      }
      for (var kind : kinds.entrySet()) {
        boolean before = kind.getKey() instanceof Functor functor && functor.isForward();
        queues.add(new Queue(n, innermostFirst(kind.getValue(), before, preferences)));
      }
    }
  }

  /** What its likeliest category is, once it has its arguments. */
  private Category kind(int adjunct, List<NodeTags> tags) {
    int word = form.content(adjunct);
    Category rest =
        Category.parse(
            new StyleFrames(form).ranked(word, tags.get(word).categories().tags()).get(0).label());
    while (rest instanceof Functor functor && !functor.passesHeadOn()) {
      rest = functor.result();
    }
    return rest;
  }

  private static List<Integer> innermostFirst(
      List<Integer> adjuncts, boolean beforeHead, List<List<OrderModel.Preference>> preferences) {
    ToDoubleFunction<Integer> earliness =
        n ->
            preferences.get(n).stream()
                .filter(one -> adjuncts.contains(one.other()))
                .mapToDouble(one -> one.before() - one.after())
                .sum();
    return adjuncts.stream()
        .sorted(Comparator.comparingDouble(n -> (beforeHead ? 1 : -1) * earliness.applyAsDouble(n)))
        .toList();
  }

  /** A node and all under it. The caller leaves it as it is. */
  BitSet subtree(int node) {
    return subtrees[node];
  }

  /** What a node's word covers: to say it is to leave its alternatives. */
  BitSet ofWord(int node) {
    BitSet coverage = new BitSet();
    coverage.set(node);
    form.children(node).stream()
        .filter(link -> link.relation() == Relation.OR)
        .forEach(link -> coverage.or(subtrees[link.dependent()]));
    return coverage;
  }

  /**
   * Reports what a phrase becomes by leaving out its head's next adjunct, or by standing for the
   * node whose alternative it is.
   */
  void make(Sign sign, Consumer<Sign> results) {
    int head = sign.head();
    if (!sign.coverage.get(head) || sign.conjunction != Sign.PLAIN) {
      return;
    }
    for (Queue queue : queues) {
      if (queue.head == head) {
        queue.adjuncts.stream()
            .filter(n -> !subtrees[n].intersects(sign.coverage))
            .findFirst()
            .ifPresent(n -> results.accept(covering(sign, sign.indices, n)));
      }
    }
    Link up = head < form.roots() ? null : form.to(head).get(0);
    if (up != null && up.relation() == Relation.OR && sign.coverage.equals(subtrees[head])) {
      results.accept(
          covering(
              sign,
              Arrays.stream(sign.indices).map(n -> n == head ? up.head() : n).toArray(),
              up.head()));
    }
  }

  private Sign covering(Sign sign, int[] indices, int node) {
    BitSet coverage = (BitSet) sign.coverage.clone();
    coverage.or(subtrees[node]);
    return new Sign(sign.category, indices, coverage, Sign.PLAIN);
  }

  /** Whether each head has dealt with its optional adjuncts in their order. */
  boolean isInTurn(BitSet coverage) {
    for (Queue queue : queues) {
      for (int i = 1; i < queue.adjuncts.size() && coverage.get(queue.head); i++) {
        if (coverage.get(queue.adjuncts.get(i)) && !coverage.get(queue.adjuncts.get(i - 1))) {
          return false;
        }
      }
    }
    return true;
  }
}
