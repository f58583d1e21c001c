package io.lexicat.convert;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.Rules;
import io.lexicat.ccg.Slash;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A finished part of a derivation, and the ways to extend it. Every step is one that {@link Rules}
 * gives.
 *
 * @param gaps the indexes of the gaps that are its category's outermost arguments, innermost first
 */
record Subderivation(Derivation derivation, List<Integer> gaps) {
  private static final Set<Rule> NOT_COMBINATORY =
      Set.of(
          Rule.LEFT_PUNCTUATION,
          Rule.RIGHT_PUNCTUATION,
          Rule.CONJUNCTION,
          Rule.UNLIKE_CONJUNCTION,
          Rule.COORDINATION,
          Rule.COMMA_TYPE_CHANGING);

  static Subderivation word(int position, Category category) {
    return new Subderivation(new Derivation.Leaf(category, position), List.of());
  }

  Category category() {
    return derivation.category();
  }

  /** The category that the phrase would have if its gaps were filled. */
  Category withoutGaps() {
    return strip(category(), gaps.size());
  }

  private static Category strip(Category category, int arguments) {
    return arguments > 0 && category instanceof Functor functor
        ? strip(functor.result(), arguments - 1)
        : category;
  }

  Subderivation withGap(int index) {
    List<Integer> more = new ArrayList<>(gaps);
    more.add(0, index);
    return new Subderivation(derivation, more);
  }

  /** Makes the innermost gap, if it has this index, an ordinary argument of the category. */
  Subderivation bind(int index) {
    return !gaps.isEmpty() && gaps.get(0) == index
        ? new Subderivation(derivation, gaps.subList(1, gaps.size()))
        : this;
  }

  static Optional<Combination> change(Category from, Category to) {
    return Rules.change(from).stream().filter(step -> step.category().matches(to)).findFirst();
  }

  Optional<Subderivation> changeTo(Category target) {
    return gaps.isEmpty() ? change(category(), target).map(this::after) : Optional.empty();
  }

  private Subderivation after(Combination step) {
    return new Subderivation(new Derivation.Unary(step, derivation), gaps);
  }

  /** Joins a sister by application or, where there are gaps, by the least that carries them. */
  Subderivation join(Slash side, Subderivation sister, Category target, Failure ifGapped) {
    Predicate<Rule> combinatory = rule -> !NOT_COMBINATORY.contains(rule);
    boolean gapped = !gaps.isEmpty() || !sister.gaps.isEmpty();
    List<Optional<Subderivation>> ways =
        new ArrayList<>(List.of(tryJoin(side, sister, target, combinatory)));
    if (gapped) {
      sister.raised().forEach(raised -> ways.add(tryJoin(side, raised, target, combinatory)));
      raised().forEach(raised -> ways.add(raised.tryJoin(side, sister, target, combinatory)));
    }
    return ways.stream()
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(() -> new ConversionException(gapped ? ifGapped : Failure.NO_RULE));
  }

  private List<Subderivation> raised() {
    return Rules.change(category()).stream()
        .filter(step -> gaps.isEmpty() && step.rule() == Rule.TYPE_RAISING)
        .map(this::after)
        .toList();
  }

  /** Joins a sister by an allowed rule whose result, gaps aside, matches the target. */
  Optional<Subderivation> tryJoin(
      Slash side, Subderivation sister, Category target, Predicate<Rule> allowed) {
    List<Integer> open = sister.gaps.isEmpty() ? gaps : sister.gaps;
    if (!gaps.isEmpty() && !open.equals(gaps)) {
      return Optional.empty();
    }
    return step(
        side,
        sister,
        open,
        step -> allowed.test(step.rule()) && strip(step.category(), open.size()).matches(target));
  }

  Subderivation absorb(Slash side, Subderivation mark) {
    Rule rule = side == Slash.FORWARD ? Rule.RIGHT_PUNCTUATION : Rule.LEFT_PUNCTUATION;
    return by(rule, side, mark, gaps, Failure.NO_RULE);
  }

  Subderivation conjoin(Subderivation conjuncts) {
    return by(Rule.CONJUNCTION, Slash.FORWARD, conjuncts, conjuncts.gaps, Failure.NO_RULE);
  }

  static boolean conjoinsUnlike(Category separator, Category phrase, Category target) {
    return Rules.combine(separator, phrase)
        .contains(new Combination(Rule.UNLIKE_CONJUNCTION, Conjunct.of(target), false));
  }

  Subderivation coordinate(Subderivation rest) {
    Failure failure = gaps.equals(rest.gaps) ? Failure.NO_RULE : Failure.GAP_IN_ONE_CONJUNCT;
    return by(Rule.COORDINATION, Slash.FORWARD, rest, gaps, failure);
  }

  /** Two adjuncts are composed here, where elsewhere each would be applied in turn. */
  Subderivation composeBackward(Subderivation next) {
    return by(Rule.BACKWARD_COMPOSITION, Slash.FORWARD, next, gaps, Failure.GAPPING);
  }

  private Subderivation by(
      Rule rule, Slash side, Subderivation sister, List<Integer> open, Failure failure) {
    return step(side, sister, open, step -> step.rule() == rule)
        .orElseThrow(() -> new ConversionException(failure));
  }

  private Optional<Subderivation> step(
      Slash side, Subderivation sister, List<Integer> open, Predicate<Combination> test) {
    Derivation left = side == Slash.FORWARD ? derivation : sister.derivation;
    Derivation right = side == Slash.FORWARD ? sister.derivation : derivation;
    return Rules.combine(left.category(), right.category()).stream()
        .filter(test)
        .findFirst()
        .map(step -> new Subderivation(new Derivation.Binary(step, left, right), open));
  }
}
