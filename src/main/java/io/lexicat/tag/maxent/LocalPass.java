package io.lexicat.tag.maxent;

import io.lexicat.learn.Examples;
import io.lexicat.learn.LogSpace;
import io.lexicat.learn.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The first pass in training: each word's tag is a choice of its own. */
final class LocalPass implements Pass {
  private static final int FEATURE_CUTOFF = Integer.getInteger("cut1", 2);
  static double DROP = Double.parseDouble(System.getProperty("drop", "0.2"));

  /** Held-out lattices keep the tags within this factor of the best. */
  private static final double BETA = 1e-4;

  private final List<Sample> samples;
  private final TagSet tags;
  private final TagDictionary dictionary;
  private final List<Features> features;
  private final LabelRows table;

  LocalPass(
      List<Sample> samples,
      FeatureSet set,
      TagSet tags,
      TagDictionary dictionary,
      Workers workers) {
    this.samples = samples;
    this.tags = tags;
    this.dictionary = dictionary;
    this.features =
        workers.map(
            samples.size(),
            s ->
                set.templates(samples.get(s).words).ofFirstPass(samples.get(s).gold.length).trim());
    this.table =
        FeatureSelection.select(
            features,
            (s, i) -> {
              int gold = samples.get(s).gold[i];
              return gold == TagSet.NONE ? new short[0] : new short[] {(short) gold};
            },
            tags,
            FEATURE_CUTOFF);
    workers.map(features.size(), s -> features.get(s).resolve(table));
  }

  @Override
  public LabelRows table() {
    return table;
  }

  @Override
  public Examples examples(IntPredicate sentences) {
    int[] chosen = IntStream.range(0, samples.size()).filter(sentences).toArray();
    return Examples.of(chosen.length, table.cells(), () -> loss(chosen));
  }

  /** An example is a whole sentence, whose words share many features and so the cache. */
  private Examples.Loss loss(int[] chosen) {
    Scorer scorer = new Scorer(table, tags);
    double[] scores = new double[tags.size()];
    java.util.SplittableRandom random = new java.util.SplittableRandom(seed.incrementAndGet());
    Features dropped = new Features(10);
    return (example, weights, gradient) -> {
      Sample sample = samples.get(chosen[example]);
      double loss = 0;
      for (int j = 0; j < sample.gold.length; j++) {
        int i = j;
        if (sample.gold[i] == TagSet.NONE) continue;
        short[] candidates = dictionary.candidates(sample.words, i);
        if (candidates.length == 1) continue;
        int gold = Arrays.binarySearch(candidates, (short) sample.gold[i]);
        Features f = features.get(chosen[example]);
        if (DROP > 0) {
          int n = 0;
          for (int k = f.starts[i]; k < f.starts[i + 1]; k++) {
            dropped.ids[n] = f.ids[k];
            dropped.values[n] = (float) (f.values[k] / (1 - DROP));
            n += random.nextDouble() > DROP ? 1 : 0;
          }
          dropped.starts[1] = n;
          f = dropped;
          i = 0;
        }
        scorer.score(f, i, weights, candidates, scores);
        double goldScore = scores[gold];
        loss += LogSpace.softmax(scores, candidates.length) - goldScore;
        scores[gold] -= 1;
        scorer.report(f, i, candidates, scores, gradient);
      }
      return loss;
    };
  }

  java.util.concurrent.atomic.AtomicInteger seed = new java.util.concurrent.atomic.AtomicInteger();

  @Override
  public Lattice tag(int sentence, Weights weights, TagDictionary known) {
    Words words = samples.get(sentence).words;
    Scorer scorer = new Scorer(table, tags);
    return Lattice.local(words, features.get(sentence), scorer, weights.values, known, BETA);
  }
}
