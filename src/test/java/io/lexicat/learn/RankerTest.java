package io.lexicat.learn;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Progress;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankerTest {
  private static Evidence evidence(int... features) {
    var evidence = new Evidence();
    IntStream.of(features).forEach(evidence::add);
    return evidence;
  }

  @Test
  void itLearnsWhatTheScoresMissAndNothingOfWhatRivalsShare() {
    List<Ranker.Candidate> contest =
        List.of(
            new Ranker.Candidate(evidence(1, 3), 1, false),
            new Ranker.Candidate(evidence(2, 3), 0, true));

    Ranker ranker =
        Ranker.train(
            Collections.nCopies(50, contest),
            Optimizer.adaGrad(2, 0.2),
            new Workers(1),
            Progress.SILENT.start("", 2));

    assertThat(ranker.score(evidence(2)) - ranker.score(evidence(1))).isGreaterThan(1);
    assertThat(ranker.score(evidence(3))).isZero();
  }
}
