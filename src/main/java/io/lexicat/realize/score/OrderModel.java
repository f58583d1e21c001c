package io.lexicat.realize.score;

import io.lexicat.base.Progress;
import io.lexicat.learn.Classifier;
import io.lexicat.learn.ClassifierTraining;
import io.lexicat.learn.ClassifierTraining.Decision;
import io.lexicat.learn.Evidence;
import io.lexicat.learn.Hashes;
import io.lexicat.learn.LogSpace;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Places;
import io.lexicat.logic.Relation;
import io.lexicat.logic.Usage;
import io.lexicat.logic.compose.Composition;
import io.lexicat.realize.hypertag.FeatureGroup;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.NodeFacts;
import io.lexicat.realize.hypertag.NodeTags;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of two words comes first, for each pair among a node and its children. An n-gram model
 * cannot see across a long phrase, and this can. A change to its features makes saved models wrong.
 */
public record OrderModel(Classifier classifier) {
  private static final String BEFORE = "before";

  /** Siblings are not paired in a larger family, where that would take too long. */
  private static final int LARGEST_FAMILY = 50;

  private static final double LEAST = 1e-5;
  private static final int WEIGHTS = 400_000;
  private static final Optimizer OPTIMIZER = Optimizer.adaGrad(/* passes= */ 3, /* rate= */ 0.05);

  /** The log probability that a node comes before another, and that it comes after. */
  public record Preference(int other, double before, double after) {}

  @FunctionalInterface
  private interface PairVisitor {
    void visit(int parent, int first, int second);
  }

  public static OrderModel train(List<GoldSentence> corpus, Workers workers, Progress progress) {
    List<Decision> decisions =
        workers.map(corpus.size(), s -> decisions(corpus.get(s), s % 2 == 0)).stream()
            .flatMap(List::stream)
            .toList();
    try (Progress.Task task = progress.start("training the order model", OPTIMIZER.steps())) {
      return new OrderModel(ClassifierTraining.train(decisions, OPTIMIZER, WEIGHTS, workers, task));
    }
  }

  private static List<Decision> decisions(GoldSentence sentence, boolean seesCommas) {
    List<Decision> decisions = new ArrayList<>();
    List<Integer> tokens =
        sentence.composition().sources().stream().map(Composition.Source::token).toList();
    var pairs = new Pairs(sentence.form(), sentence.tags(), seesCommas);
    pairs.forEach(
        (parent, a, b) -> {
          boolean before = tokens.get(a) < tokens.get(b);
          decisions.add(new Decision(pairs.evidence(parent, a, b), before ? BEFORE : "after"));
          if (pairs.areAlike(parent, a, b)) {
            decisions.add(new Decision(pairs.evidence(parent, b, a), before ? "after" : BEFORE));
          }
        });
    return decisions;
  }

  /**
   * For each node, its preference against each node that it is paired with. The form's own features
   * overrule the model.
   */
  public List<List<Preference>> preferences(LogicalForm form, List<NodeTags> tags) {
    List<List<Preference>> preferences =
        Stream.<List<Preference>>generate(ArrayList::new).limit(form.size()).toList();
    var pairs = new Pairs(form, tags, form.node(0).has(Attribute.COMMAS_GIVEN));
    pairs.forEach(
        (parent, a, b) -> {
          if (b != parent && form.from(parent).size() > LARGEST_FAMILY) {
            return;
          }
          double p = classifier.probability(pairs.evidence(parent, a, b), BEFORE);
          if (pairs.areAlike(parent, a, b)) {
            p = (p + 1 - classifier.probability(pairs.evidence(parent, b, a), BEFORE)) / 2;
          }
          p = byClass(form, parent, a, b).orElse(p);
          double before = LogSpace.log(p + LEAST);
          double after = LogSpace.log(1 - p + LEAST);
          preferences.get(a).add(new Preference(b, before, after));
          preferences.get(b).add(new Preference(a, after, before));
        });
    for (Places.Wish wish : Places.of(form)) {
      preferences.get(wish.before()).removeIf(one -> one.other == wish.after());
      preferences.get(wish.after()).removeIf(one -> one.other == wish.before());
      preferences.get(wish.before()).add(new Preference(wish.after(), 0, LogSpace.log(LEAST)));
      preferences.get(wish.after()).add(new Preference(wish.before(), LogSpace.log(LEAST), 0));
    }
    return preferences;
  }

  /** The treebanks have few nouns with two adjectives, so their usual order is given. */
  private static OptionalDouble byClass(LogicalForm form, int parent, int a, int b) {
    if (Stream.of(a, b)
        .anyMatch(
            n ->
                n != parent
                    && (form.parent(n).orElseThrow().relation() != Relation.MOD
                        || !form.from(n).isEmpty()))) {
      return OptionalDouble.empty();
    }
    OptionalInt first = Usage.rank(form.node(a).predicate());
    if (b == parent) {
      return first.isPresent() && form.dependent(parent, Relation.DET) != LogicalForm.NONE
          ? OptionalDouble.of(1)
          : OptionalDouble.empty();
    }
    OptionalInt second = Usage.rank(form.node(b).predicate());
    return first.isEmpty() || second.isEmpty() || first.equals(second)
        ? OptionalDouble.empty()
        : OptionalDouble.of(first.getAsInt() < second.getAsInt() ? 1 : 0);
  }

  /** The pairs of one logical form. */
  private static final class Pairs {
    private final LogicalForm form;
    private final NodeFacts facts;
    private final long[] pos;

    /**
     * Whether the form states its commas. Half of the training goes without, for the forms that do
     * not.
     */
    private final boolean seesCommas;

    Pairs(LogicalForm form, List<NodeTags> tags, boolean seesCommas) {
      this.seesCommas = seesCommas;
      this.form = form;
      this.facts = new NodeFacts(form, EnumSet.allOf(FeatureGroup.class));
      this.pos =
          IntStream.range(0, form.size())
              .mapToLong(n -> form.isMark(n) ? 1 : tags.get(n).pos().best().label().hashCode())
              .toArray();
    }

    void forEach(PairVisitor visitor) {
      for (int parent = 0; parent < form.size(); parent++) {
        List<Link> children =
            form.children(parent).stream().filter(link -> link.relation() != Relation.OR).toList();
        for (int i = 0; i < children.size(); i++) {
          visitor.visit(parent, children.get(i).dependent(), parent);
          for (int j = i + 1; j < children.size(); j++) {
            visitor.visit(parent, children.get(i).dependent(), children.get(j).dependent());
          }
        }
      }
    }

    /** Siblings by one relation come in no meaningful order, so both orders are asked about. */
    boolean areAlike(int parent, int a, int b) {
      return relation(parent, a) == relation(parent, b);
    }

    private long relation(int parent, int node) {
      return node == parent ? 0 : NodeFacts.name(form.parent(node).orElseThrow().relation());
    }

    Evidence evidence(int parent, int a, int b) {
      Evidence out = new Evidence();
      long roles = Hashes.mix(relation(parent, a), relation(parent, b));
      int first = form.content(a);
      int second = b == parent ? b : form.content(b);
      int head = form.content(parent);
      long kinds = Hashes.mix(Hashes.mix(roles, kind(first)), kind(second));
      int heavier = b == parent ? 0 : facts.size(a) - facts.size(b);
      out.add(0, kinds);
      out.add(1, kinds, pos[head], facts.role(parent));
      out.add(2, roles, facts.predicate(first), facts.predicate(second));
      out.add(3, kinds, facts.predicate(head));
      out.add(4, kinds, facts.weight(a), b == parent ? 0 : facts.weight(b));
      out.add(
          5,
          roles,
          Integer.signum(heavier),
          NodeFacts.bucket(Math.abs(heavier)),
          facts.frame(first),
          facts.frame(second));
      out.add(6, roles, facts.shape(first), facts.shape(second), facts.shape(head));
      out.add(
          7,
          roles,
          facts.attributes(parent),
          facts.frame(head),
          facts.role(parent),
          pos[first],
          pos[second]);
      out.add(
          8,
          roles,
          facts.predicate(facts.parent(parent)),
          facts.role(parent),
          pos[first],
          pos[second]);
      if (seesCommas) {
        out.add(50, roles, commas(a), b == parent ? 0 : commas(b), pos[head]);
        out.add(51, kinds, commas(a), b == parent ? 0 : commas(b));
      }
      side(out, 10, roles, first, a, second, head);
      side(out, 30, roles, second, b, first, head);
      return out;
    }

    private void side(
        Evidence out, int template, long roles, int node, int whole, int other, int head) {
      long word = facts.predicate(node);
      int object = form.content(form.dependent(node, Relation.ARG1));
      out.add(template, roles, word, kind(other));
      out.add(template + 1, roles, word, facts.predicate(head));
      out.add(template + 2, roles, word, facts.attributes(head), pos[head], facts.role(head));
      out.add(template + 3, roles, word, facts.weight(whole));
      out.add(template + 4, roles, word, facts.predicate(object));
      out.add(template + 5, roles, facts.affix(node, 2), facts.shape(node), pos[other]);
      out.add(template + 6, roles, word, object < 0 ? 0 : kind(object), facts.frame(other));
      out.add(template + 7, roles, word, facts.shape(other));
      for (Link link :
          form.from(node).size() < 5 && node != head ? form.from(node) : List.<Link>of()) {
        if (!link.relation().isArgument()) {
          out.add(
              template + 8,
              roles,
              pos[node],
              facts.predicate(link.dependent()),
              facts.frame(other));
        }
      }
    }

    private long commas(int node) {
      return form.node(node)
          .get("comma")
          .or(() -> form.node(node).get("restrictive"))
          .map(one -> one.value().hashCode())
          .orElse(1);
    }

    private long kind(int node) {
      return Hashes.mix(pos[node], facts.frame(node));
    }
  }
}
