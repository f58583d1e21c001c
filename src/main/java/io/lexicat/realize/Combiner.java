package io.lexicat.realize;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Relation;
import io.lexicat.logic.Template;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Applies the rules to signs, as far as one logical form allows. The indices see to it that a
 * functor takes the right node. Beyond that, a step must leave within reach every relation that is
 * still to be expressed (Kay 1996), and may compose only across a gap that the graph has.
 */
final class Combiner {
  private static final int[] NO_INDICES = {};
  private static final Category RAISED_SUBJECT = Categories.S.seekingRight(Categories.VP);

  private final LogicalForm form;
  private final Steps steps;
  private final Absorption absorption;
  private final Choices choices;

  /** The nodes that can modify a bare noun, but not a noun phrase. */
  private final BitSet ofNounsOnly = new BitSet();

  /** Takes what a step has made. */
  @FunctionalInterface
  interface Results {
    void accept(Sign sign, Combination step);
  }

  Combiner(LogicalForm form, Steps steps, List<Entry> entries, Choices choices) {
    entries.forEach(entry -> ofNounsOnly.or(entry.sign().coverage));
    entries.stream()
        .map(Entry::sign)
        .filter(sign -> !(sign.category.arity() > 0 && sign.category.target().equals(Categories.N)))
        .forEach(sign -> ofNounsOnly.andNot(sign.coverage));
    this.form = form;
    this.steps = steps;
    this.absorption = new Absorption(form);
    this.choices = choices;
  }

  int nodes() {
    return form.size();
  }

  /** Whether a sign is all of the tree under one of the form's roots, and may stand alone. */
  boolean isWhole(Sign sign) {
    return sign.head() >= 0
        && sign.head() < form.roots()
        && sign.coverage.equals(choices.subtree(sign.head()))
        && steps.isRoot(sign.category);
  }

  /** Two signs can combine only if they have one of these numbers in common. */
  int[] keys(Sign sign) {
    int own = sign.indices.length;
    int[] keys = Arrays.copyOf(sign.indices, own + 3);
    Arrays.fill(keys, own, keys.length, LogicalForm.NONE);
    keys[own] = sign.conjunction;
    if (sign.conjunction >= 0) {
      keys[own + 1] = form.dependent(sign.conjunction, Relation.FIRST);
    } else if (form.has(sign.head()) && sign.conjunction == Sign.BY_COMMA) {
      keys[own + 1] = form.parent(sign.head()).map(Link::head).orElse(LogicalForm.NONE);
    } else if (form.has(sign.head()) && isConnective(sign)) {
      keys[own + 1] = form.dependent(sign.head(), Relation.NEXT);
      keys[own + 2] =
          form.to(sign.head(), Relation::isMark).map(Link::head).orElse(LogicalForm.NONE);
    }
    return distinctNodes(keys);
  }

  private static int[] distinctNodes(int[] keys) {
    int count = 0;
    for (int key : keys) {
      int seen = 0;
      while (seen < count && keys[seen] != key) {
        seen++;
      }
      if (key >= 0 && seen == count) {
        keys[count++] = key;
      }
    }
    return Arrays.copyOf(keys, count);
  }

  private static boolean isConnective(Sign sign) {
    return sign.category.isPunctuation() || sign.category.equals(Categories.CONJ);
  }

  void change(Sign child, Results results) {
    if (!form.has(child.head()) || absorption.awaitsClosingMark(child)) {
      return;
    }
    choices.make(child, sign -> results.accept(sign, Choices.STEP));
    for (Steps.Step step : steps.of(child.category)) {
      if (needs(child, step.category())) {
        var unification = new Unification(step.wiring(), child.indices, NO_INDICES);
        if (adjoins(unification, child, step.category())) {
          finish(step, unification, child, child, Sign.PLAIN, results);
        }
      }
    }
  }

  /** Leaves out the unary steps that no form has a use for. */
  private boolean needs(Sign child, Category result) {
    if (result instanceof Functor functor && !functor.isModifier()) {
      // A subject is raised only to compose with its verb, and has all its modifiers by then.
      return result.equals(RAISED_SUBJECT) && covers(child, child.head());
    }
    // A verb phrase need be a noun phrase only as an argument.
    return !child.category.isVerbPhrase() || child.head() >= form.roots();
  }

  void combine(Sign left, Sign right, Results results) {
    if (left.coverage.intersects(right.coverage)) {
      return;
    }
    for (Steps.Step step : steps.of(left.category, right.category)) {
      if (allows(step.rule(), left, right)) {
        var unification = new Unification(step.wiring(), left.indices, right.indices);
        int conjunction = Sign.PLAIN;
        boolean possible = true;
        switch (step.rule()) {
          case CONJUNCTION, UNLIKE_CONJUNCTION ->
              conjunction = left.head() < 0 ? Sign.BY_COMMA : left.head();
          case COORDINATION ->
              unification.with(0, right.conjunction >= 0 ? right.conjunction : left.head());
          case LEFT_PUNCTUATION -> conjunction = right.conjunction;
          case RIGHT_PUNCTUATION -> conjunction = left.conjunction;
          case COMMA_TYPE_CHANGING ->
              possible =
                  adjoins(
                      unification, step.combination().headIsLeft() ? left : right, step.category());
          default -> {}
        }
        if (possible) {
          finish(step, unification, left, right, conjunction, results);
        }
      }
    }
  }

  private boolean allows(Rule rule, Sign left, Sign right) {
    if (rule == Rule.RIGHT_PUNCTUATION) {
      return absorption.allows(left, right, Relation.CLOSE);
    } else if (absorption.awaitsClosingMark(left) || absorption.awaitsClosingMark(right)) {
      return false;
    }
    return switch (rule) {
      case FORWARD_APPLICATION -> seeks(left);
      case BACKWARD_APPLICATION -> seeks(right);
      case FORWARD_COMPOSITION, GENERALIZED_FORWARD_COMPOSITION, FORWARD_SUBSTITUTION ->
          (left.category.isRaised() || seeks(left)) && hasGap(right);
      case BACKWARD_CROSSED_COMPOSITION, GENERALIZED_BACKWARD_CROSSED_COMPOSITION -> seeks(right);
      case BACKWARD_CROSSED_SUBSTITUTION -> hasGap(left);
      case LEFT_PUNCTUATION -> absorption.allows(right, left, Relation.OPEN);
      case CONJUNCTION, UNLIKE_CONJUNCTION -> form.has(right.head()) && conjoins(left, right);
      case COORDINATION -> form.has(left.head()) && coordinates(left, right);
      case COMMA_TYPE_CHANGING -> true;
      default -> false;
    };
  }

  /** An argument that the graph does not give is never filled. */
  private static boolean seeks(Sign functor) {
    return !functor.category.isRaised() && functor.argument() >= 0;
  }

  /** Whether a phrase's last argument stands elsewhere: before its verb, or shared with another. */
  private boolean hasGap(Sign sign) {
    Functor functor = (Functor) sign.category;
    int gap = sign.argument();
    if (!form.has(gap) || functor.passesHeadOn()) {
      return gap < 0 && functor.argument().equals(Categories.DECLARATIVE);
    }
    int outside = 0;
    for (Link link : form.to(gap)) {
      boolean inside = choices.subtree(gap).get(link.head());
      if (inside && sign.coverage.get(link.head())) {
        return true;
      }
      outside += inside ? 0 : 1;
    }
    // The object of "persuade" follows it, though the gap may be in the argument after that.
    return outside > 1 || (functor.result() instanceof Functor inner && inner.isForward());
  }

  private boolean conjoins(Sign conjunction, Sign phrase) {
    if (form.has(conjunction.head())) {
      return form.dependent(conjunction.head(), Relation.NEXT) == phrase.head();
    }
    return form.to(
            phrase.head(),
            r ->
                r == Relation.ALSO
                    || (r == Relation.APPOS && phrase.category.equals(Categories.NP)))
        .isPresent();
  }

  private boolean coordinates(Sign first, Sign conjunct) {
    return conjunct.conjunction >= 0
        ? form.dependent(conjunct.conjunction, Relation.FIRST) == first.head()
        : form.has(conjunct.head())
            && form.to(conjunct.head(), Relation::isConjunct)
                .filter(link -> link.head() == first.head())
                .isPresent();
  }

  /** A phrase becomes a modifier only of the node that it is an adjunct of. */
  private boolean adjoins(Unification unification, Sign phrase, Category to) {
    Optional<Relation> relation = Template.ofChange(phrase.category, to);
    if (relation.isEmpty()) {
      return true;
    }
    Optional<Link> link =
        form.has(phrase.head())
            ? form.adjunction(phrase.head())
                .filter(up -> up.relation() == relation.get())
                .filter(up -> !phrase.coverage.get(up.head()))
            : Optional.empty();
    link.ifPresent(up -> unification.with(1, up.head()));
    return link.isPresent();
  }

  private void finish(
      Steps.Step step,
      Unification unification,
      Sign left,
      Sign right,
      int conjunction,
      Results results) {
    int[] indices = unification.result();
    if (indices != null) {
      BitSet coverage = (BitSet) left.coverage.clone();
      coverage.or(right.coverage);
      var sign = new Sign(step.category(), indices, coverage, conjunction);
      if (losesNothing(left, sign)
          && losesNothing(right, sign)
          && !closesTooEarly(sign)
          && choices.isInTurn(coverage)) {
        results.accept(sign, step.combination());
      }
    }
  }

  /** Whether a noun has become a noun phrase before it has its adjectives. */
  private boolean closesTooEarly(Sign sign) {
    if (sign.category.equals(Categories.NP) && form.has(sign.head())) {
      for (Link link : form.from(sign.head())) {
        if (link.relation() == Relation.MOD
            && ofNounsOnly.get(link.dependent())
            && !sign.coverage.get(link.dependent())) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean losesNothing(Sign child, Sign result) {
    for (int index : child.indices) {
      if (strands(index, result)) {
        return false;
      }
    }
    return !strands(child.conjunction, result);
  }

  /** Whether a node goes out of reach while one of its relations is half expressed. */
  private boolean strands(int node, Sign sign) {
    if (!form.has(node) || sign.exposes(node)) {
      return false;
    }
    boolean covered = sign.coverage.get(node);
    for (Link link : form.from(node)) {
      if (sign.coverage.get(link.dependent()) != covered && !sign.exposes(link.dependent())) {
        return true;
      }
    }
    for (Link link : form.to(node)) {
      if (sign.coverage.get(link.head()) != covered && !sign.exposes(link.head())) {
        return true;
      }
    }
    return false;
  }

  private boolean covers(Sign sign, int root) {
    return choices.subtree(root).stream().allMatch(sign.coverage::get);
  }
}
