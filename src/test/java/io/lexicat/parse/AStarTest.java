package io.lexicat.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rules;
import io.lexicat.learn.Hashes;
import io.lexicat.parse.forest.Parse;
import io.lexicat.score.CostModel;
import io.lexicat.score.Factors;
import io.lexicat.score.Parts;
import io.lexicat.tag.ScoredTag;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AStarTest {
  private static final Set<Category> ROOTS = Set.of(Category.parse("S[dcl]"), Category.parse("NP"));
  private static final List<Level> ALL = List.of(Level.parse("0.000001"));
  private static final Set<Integer> MARKS =
      Stream.of(",", ".", "LRB", "RRB")
          .map(Category::parse)
          .map(Factors::label)
          .collect(Collectors.toSet());

  /** Whole numbers of the search's units, so that nothing is rounded. */
  private record ArbitraryCosts(long seed) implements CostModel {
    private float cost(int kind, int a, int b, int c) {
      return Math.floorMod(
              Objects.hash(Hashes.mix(Hashes.mix(Hashes.mix(seed + kind, a), b), c)), 256)
          / 64f;
    }

    @Override
    public float attachment(int dependent, int head) {
      return cost(0, dependent, head, 0);
    }

    @Override
    public float span(int start, int end) {
      return cost(1, start, end, 0);
    }

    @Override
    public float rule(int label) {
      return cost(2, label, 0, 0);
    }

    @Override
    public float change(int label, int start, int end) {
      return cost(3, label, start, end);
    }

    @Override
    public float root(int label) {
      return cost(4, label, 0, 0);
    }

    @Override
    public boolean isMark(int label) {
      return MARKS.contains(label);
    }

    @Override
    public double temperature() {
      return 1;
    }
  }

  /** The cost of a whole tree, from its parts. */
  private static double cost(Derivation tree, Example sentence, CostModel costs) {
    Parts parts = Parts.of(tree);
    double cost = costs.root(Factors.label(tree.category()));
    for (Derivation.Leaf leaf : tree.leaves()) {
      cost += costs.attachment(leaf.index(), parts.heads().get(leaf.index()));
      for (ScoredTag tag : sentence.supertags().get(leaf.index()).tags()) {
        cost +=
            Category.parse(tag.label()).equals(leaf.category()) ? -Math.log(tag.probability()) : 0;
      }
    }
    for (Derivation node : tree.nodes()) {
      int start = node.leaves().get(0).index();
      int end = start + node.leaves().size();
      if (node instanceof Derivation.Unary step) {
        cost += costs.change(Factors.label(step.category(), step.child().category()), start, end);
      } else if (node instanceof Derivation.Binary step && !step.rule().absorbsMark()) {
        cost +=
            costs.span(start, end)
                + costs.rule(
                    Factors.label(
                        step.category(), step.left().category(), step.right().category()));
      }
    }
    return cost;
  }

  private static Optional<Parse> parse(
      Example sentence, CostModel costs, AStar.Pruning pruning, RequiredPhrases required) {
    return new AStar(new Grammar(null, true), ROOTS, pruning)
        .parse(Candidates.of(sentence.supertags(), ALL), costs, required);
  }

  @Property(seed = "16", tries = 60)
  void withoutPruningItFindsTheCheapestOfAllDerivations(@ForAll long seed) {
    Example sentence = Example.random(new Random(seed), 1);
    var costs = new ArbitraryCosts(seed);
    double cheapest =
        new BruteForce(sentence, true, factor -> 0)
            .parses(ROOTS).stream()
                .mapToDouble(tree -> cost(tree.derivation(), sentence, costs))
                .min()
                .orElseThrow();

    Parse found =
        parse(
                sentence,
                costs,
                new AStar.Pruning(1000, Chart.UNBOUNDED, Chart.UNBOUNDED, 0, 100_000),
                RequiredPhrases.NONE)
            .orElseThrow();

    assertThat(Rules.replays(found.derivation())).isTrue();
    assertThat(cost(found.derivation(), sentence, costs)).isCloseTo(cheapest, within(1e-6));
    assertThat(found.score()).isCloseTo(-cheapest, within(1e-6));
  }

  @Test
  void itGivesUpWhereThereIsNoParseOrItsBudgetIsSpent() {
    var costs = new ArbitraryCosts(1);
    var wide = new AStar.Pruning(1000, Chart.UNBOUNDED, Chart.UNBOUNDED, 0, 1000);
    var poor = new AStar.Pruning(1000, Chart.UNBOUNDED, Chart.UNBOUNDED, 0, 1);
    Example sentence = Example.of("Kim|NP saw|TV stars|N");
    assertThat(parse(sentence, costs, wide, RequiredPhrases.NONE)).isPresent();
    assertThat(parse(sentence, costs, poor, RequiredPhrases.NONE)).isEmpty();
    assertThat(parse(Example.of("with|NMOD saw|TV"), costs, wide, RequiredPhrases.NONE)).isEmpty();
  }
}
