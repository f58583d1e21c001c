package io.lexicat.learn.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.learn.LogSpace;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class OptimizerTest {
  private static final int CLASSES = 3;
  private static final int FEATURES = 5;
  private static final Progress.Task QUIET = Progress.SILENT.start("", 0);

  /** Multinomial logistic regression on random real-valued features. */
  private static Examples regression(long seed) {
    Random random = new Random(seed);
    double[][] inputs = new double[300][];
    Arrays.setAll(inputs, i -> random.doubles(FEATURES, -2, 2).toArray());
    int[] gold = random.ints(inputs.length, 0, CLASSES).toArray();
    return new Simple(
        inputs.length,
        CLASSES * FEATURES,
        () ->
            (example, weights, gradient) -> {
              double[] scores = new double[CLASSES];
              for (int i = 0; i < weights.length; i++) {
                scores[i / FEATURES] += weights[i] * inputs[example][i % FEATURES];
              }
              double goldScore = scores[gold[example]];
              double loss = LogSpace.softmax(scores, CLASSES) - goldScore;
              scores[gold[example]] -= 1;
              for (int i = 0; i < weights.length; i++) {
                gradient.add(i, scores[i / FEATURES] * inputs[example][i % FEATURES]);
              }
              return loss;
            });
  }

  private record Simple(int size, int dimension, Supplier<Examples.Loss> losses)
      implements Examples {
    @Override
    public Examples.Loss newLoss() {
      return losses.get();
    }
  }

  private static double[] fit(Optimizer optimizer, int threads) {
    double[] weights = new double[CLASSES * FEATURES];
    optimizer.fit(regression(1), weights, new Workers(threads), QUIET);
    return weights;
  }

  @Property(seed = "1", tries = 5)
  void gradientAgreesWithFiniteDifferences(@ForAll long seed) {
    FiniteDifferences.check(regression(seed), seed, 1e-4);
  }

  @Test
  void weightsAreTheSameBitsForAnyNumberOfThreads() {
    Optimizer optimizer =
        Optimizer.adaGrad(/* passes= */ 1, /* rate= */ 0.1)
            .thenLbfgs(/* iterations= */ 10, /* variance= */ 1);
    for (int threads : new int[] {2, 3, 40}) {
      assertThat(fit(optimizer, threads)).containsExactly(fit(optimizer, 1));
    }
  }

  @Test
  void warmAndColdStartsReachTheSameOptimum() {
    assertThat(
            fit(
                Optimizer.adaGrad(/* passes= */ 2, /* rate= */ 0.5)
                    .thenLbfgs(/* iterations= */ 100, /* variance= */ 0.02),
                1))
        .containsExactly(
            fit(
                Optimizer.adaGrad(/* passes= */ 0, /* rate= */ 0.5)
                    .thenLbfgs(/* iterations= */ 100, /* variance= */ 0.02),
                1),
            within(0.01));
  }

  @Test
  void narrowPriorKeepsWeightsSmaller() {
    double[] narrow =
        fit(
            Optimizer.adaGrad(/* passes= */ 0, /* rate= */ 0.1)
                .thenLbfgs(/* iterations= */ 50, /* variance= */ 0.001),
            1);
    double[] wide =
        fit(
            Optimizer.adaGrad(/* passes= */ 0, /* rate= */ 0.1)
                .thenLbfgs(/* iterations= */ 50, /* variance= */ 10),
            1);
    assertThat(Vectors.dot(narrow, narrow)).isPositive().isLessThan(Vectors.dot(wide, wide) / 4);
  }

  @Test
  void lbfgsFindsTheBottomOfRosenbrocksValley() {
    Objective valley =
        (w, gradient) -> {
          double across = w[1] - w[0] * w[0];
          gradient[0] = -400 * w[0] * across - 2 * (1 - w[0]);
          gradient[1] = 200 * across;
          return 100 * across * across + (1 - w[0]) * (1 - w[0]);
        };
    double[] point = {-1.2, 1};
    new Lbfgs(valley, new double[] {1, 1}).minimize(point, 1000, 0, QUIET);
    assertThat(point).containsExactly(new double[] {1, 1}, within(1e-5));
  }

  @Property(seed = "1")
  void fastExponentialAgreesWithTheExactOne(@ForAll @DoubleRange(min = -690, max = 690) double x) {
    assertThat(LogSpace.exp(x)).isCloseTo(StrictMath.exp(x), withinPercentage(1e-10));
  }

  @Test
  void softmaxSurvivesHugeAndImpossibleScores() {
    double[] scores = {5000, 5000, Double.NEGATIVE_INFINITY};
    assertThat(LogSpace.softmax(scores, 3)).isCloseTo(5000 + Math.log(2), within(1e-9));
    assertThat(scores).containsExactly(0.5, 0.5, 0);
  }

  @Test
  void workersThrowWhatTheirJobThrew() {
    LexicatException fault = new LexicatException("bad");
    assertThatThrownBy(
            () ->
                new Workers(2)
                    .map(
                        4,
                        i -> {
                          throw fault;
                        }))
        .isSameAs(fault);
  }
}
