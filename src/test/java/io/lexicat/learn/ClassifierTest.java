package io.lexicat.learn;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Progress;
import io.lexicat.learn.ClassifierTraining.Decision;
import io.lexicat.learn.optimize.FiniteDifferences;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassifierTest {
  private static Evidence evidence(int cue, double strength) {
    Evidence evidence = new Evidence();
    evidence.add(0);
    evidence.addReal(strength, 1, cue);
    return evidence;
  }

  private static List<Decision> decisions() {
    Random random = new Random(1);
    return IntStream.range(0, 300)
        .mapToObj(
            i ->
                new Decision(
                    evidence(i % 3, random.nextDouble()),
                    "label " + (i % 10 == 0 ? random.nextInt(3) : i % 3)))
        .toList();
  }

  @Test
  void theGradientIsThatOfFiniteDifferences() {
    FiniteDifferences.check(new ClassifierTraining(decisions()), 2, 1e-5);
  }

  @Test
  void aStrongerCueGivesASurerAnswer() {
    Classifier model =
        ClassifierTraining.train(
            decisions(),
            Optimizer.adaGrad(/* passes= */ 2, /* rate= */ 0.1)
                .thenLbfgs(/* iterations= */ 20, /* variance= */ 10),
            100,
            new Workers(2),
            Progress.SILENT.start("", 0));
    assertThat(model.probability(evidence(2, 1), "label 2"))
        .isGreaterThan(0.9)
        .isGreaterThan(model.probability(evidence(2, 0.1), "label 2"));
  }
}
