package io.lexicat.tag.crf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.learn.optimize.FiniteDifferences;
import io.lexicat.tag.TagInventory;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.train.ToyCorpus;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CrfTest {
  private static final int LABELS = 4;

  private static Potentials someSeenPairs(Random random) {
    LongStream pairs =
        LongStream.range(0, (LABELS + 1) * (LABELS + 1))
            .filter(pair -> random.nextBoolean())
            .map(pair -> Cells.pair((int) pair / (LABELS + 1), (int) pair % (LABELS + 1)));
    return new Potentials(Cells.of(0, LongStream.empty()), Cells.of(LABELS + 1, pairs));
  }

  @Test
  void viterbiAndMarginalsAgreeWithEveryPathSummed() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      Potentials field = someSeenPairs(random);
      double[] weights = random.doubles(field.dimension(), -3, 3).toArray();
      double[][] scores = new double[1 + random.nextInt(4)][];
      Arrays.setAll(scores, i -> random.doubles(LABELS, -2, 2).toArray());
      double[][] sums = new double[scores.length][LABELS];
      double total = 0;
      double highest = 0;
      int[] best = {};
      for (int code = 0; code < 1 << (2 * scores.length); code++) {
        int[] path = new int[scores.length];
        double score = 0;
        for (int i = 0; i < path.length; i++) {
          path[i] = (code >> (2 * i)) % LABELS;
          score += scores[i][path[i]] + (i == 0 ? 0 : field.pair(path[i - 1], path[i], weights));
        }
        double potential = Math.exp(score);
        total += potential;
        for (int i = 0; i < path.length; i++) {
          sums[i][path[i]] += potential;
        }
        best = potential > highest ? path : best;
        highest = Math.max(highest, potential);
      }
      var decoder = new Decoder(field, weights);
      assertThat(decoder.viterbi(scores)).isEqualTo(best);
      double[][] marginals = decoder.marginals(scores);
      for (int i = 0; i < scores.length; i++) {
        for (int label = 0; label < LABELS; label++) {
          assertThat(marginals[i][label]).isCloseTo(sums[i][label] / total, within(1e-6));
        }
      }
    }
  }

  @Test
  void theGradientIsTheSlopeOfThePseudoLikelihood() {
    List<TaggedSentence> corpus = ToyCorpus.sentences(20);
    var training =
        new CrfTraining(corpus, TagInventory.of("ccg", "en", corpus), CrfFeatures.LEXICAL);
    FiniteDifferences.check(training.examples(), 1, 1e-3);
  }
}
