package io.lexicat.tag.maxent;

import io.lexicat.learn.LogSpace;
import io.lexicat.learn.optimize.Examples;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.maxent.weights.DropoutExamples;
import io.lexicat.tag.maxent.weights.FeatureSelection;
import io.lexicat.tag.maxent.weights.Features;
import io.lexicat.tag.maxent.weights.LabelRows;
import io.lexicat.tag.maxent.weights.Scorer;
import io.lexicat.tag.maxent.weights.TagSet;
import io.lexicat.tag.maxent.weights.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The first pass in training: each word's tag is a choice of its own. */
final class LocalPass implements Pass {

  /** Held-out lattices keep the tags within this factor of the best. */
  private static final double BETA = 1e-4;

  private final List<Sample> samples;
  private final TagSet tags;
  private final TagDictionary dictionary;
  private final List<Features> features;
  private final LabelRows table;
  private final double dropout;

  LocalPass(
      List<Sample> samples,
      FeatureSet set,
      TagSet tags,
      TagDictionary dictionary,
      Workers workers) {
    this.samples = samples;
    this.tags = tags;
    this.dropout = set.hasLittleData() ? 0.5 : 0.2;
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
            set.hasLittleData() ? 1 : 2);
    workers.map(features.size(), s -> features.get(s).resolve(table));
  }

  @Override
  public LabelRows table() {
    return table;
  }

  @Override
  public Examples examples(IntPredicate sentences) {
    int[] chosen = IntStream.range(0, samples.size()).filter(sentences).toArray();
    return new DropoutExamples(
        chosen, features, table.cells(), dropout, () -> loss(new Scorer(table, tags)));
  }

  /** An example is a whole sentence, whose words share many features and so the cache. */
  private DropoutExamples.SentenceLoss loss(Scorer scorer) {
    double[] scores = new double[tags.size()];
    return (s, seen, weights, gradient) -> {
      Sample sample = samples.get(s);
      double loss = 0;
      for (int i = 0; i < sample.gold.length; i++) {
        short[] candidates = dictionary.candidates(sample.words, i);
        if (sample.gold[i] != TagSet.NONE && candidates.length > 1) {
          int gold = Arrays.binarySearch(candidates, (short) sample.gold[i]);
          scorer.score(seen, i, weights, candidates, scores);
          double goldScore = scores[gold];
          loss += LogSpace.softmax(scores, candidates.length) - goldScore;
          scores[gold] -= 1;
          scorer.report(seen, i, candidates, scores, gradient);
        }
      }
      return loss;
    };
  }

  @Override
  public Lattice tag(int sentence, Weights weights, TagDictionary known) {
    Words words = samples.get(sentence).words;
    Scorer scorer = new Scorer(table, tags);
    return Lattice.local(words, features.get(sentence), scorer, weights.values, known, BETA);
  }
}
