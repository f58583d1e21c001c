package io.lexicat.parse.forest;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.ccg.Categories;
import io.lexicat.score.Factors;
import io.lexicat.score.Scorer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForestBuilderTest {
  /** Returns a node that has a derivation of each of these probabilities. */
  private static int node(ForestBuilder forest, double... probabilities) {
    forest.open(Categories.NP, Factors.EMPTY);
    for (double probability : probabilities) {
      int surprisal = (int) Math.round(-Math.log(probability) * Factors.UNIT);
      int word = forest.factor(Factors.ofWord(1, 0, surprisal));
      forest.addEdge(0, null, Forest.NO_CHILD, Forest.NO_CHILD, word, ForestBuilder.NO_FACTOR);
    }
    return forest.nodeCount() - 1;
  }

  @Test
  void theBeamJudgesANodeByTheSumOfItsDerivations() {
    var forest = new ForestBuilder(1);
    forest.reset(Scorer.SUPERTAGS, Math.log(2));
    int likeliest = node(forest, 0.4);
    int many = node(forest, 0.1, 0.1, 0.1);
    int one = node(forest, 0.15);
    forest.pruneSince(likeliest);
    assertThat(IntStream.of(likeliest, many, one).filter(forest::isPruned)).containsExactly(one);
  }
}
