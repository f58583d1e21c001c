package io.lexicat.tag.maxent;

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
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The second pass in training. It learns from lattices made by first passes that never saw the
 * sentence, and so trusts the first pass only as far as it deserves on new text.
 */
final class SequencePass implements Pass {
  private static final int FEATURE_CUTOFF = 3;

  /**
   * A wrong tag that is this likely gets weights of its own, so that features can tell against it.
   */
  private static final double RIVAL = 0.05;

  private final List<Sample> samples;
  private final List<Lattice> lattices;
  private final TagSet tags;
  private final List<Chain> chains;
  private final List<Features> features;
  private final List<int[]> paths;
  private final LabelRows table;
  private final double dropout;

  SequencePass(
      List<Sample> samples,
      List<Lattice> lattices,
      FeatureSet set,
      TagSet tags,
      IntFunction<TagDictionary> heldOutDictionary,
      Workers workers) {
    this.samples = samples;
    this.lattices = lattices;
    this.tags = tags;
    this.dropout = set.hasLittleData() ? 0.4 : 0;
    int count = samples.size();
    this.chains =
        workers.map(
            count,
            s -> new Chain(samples.get(s).words, lattices.get(s), heldOutDictionary.apply(s)));
    this.features =
        workers.map(
            count,
            s ->
                set.templates(samples.get(s).words)
                    .ofSecondPass(chains.get(s), new FirstPassTags(lattices.get(s), tags))
                    .trim());
    this.paths = workers.map(count, s -> chains.get(s).pathOf(samples.get(s).gold));
    this.table = FeatureSelection.select(features, this::support, tags, FEATURE_CUTOFF);
    workers.map(count, s -> features.get(s).resolve(table));
  }

  /** The right tag and its rivals, or nothing where there is no contest to learn from. */
  private short[] support(int s, int i) {
    short[] candidates = chains.get(s).candidates[i];
    float[] shares = lattices.get(s).probabilities[i];
    int gold = paths.get(s)[i];
    short[] support = new short[candidates.length];
    int size = 0;
    for (int c = 0; c < candidates.length; c++) {
      if (c == gold || shares[c] >= RIVAL * shares[0]) {
        support[size++] = candidates[c];
      }
    }
    return Arrays.copyOf(support, size > 1 ? size : 0);
  }

  @Override
  public LabelRows table() {
    return table;
  }

  @Override
  public Examples examples(IntPredicate sentences) {
    int[] chosen = IntStream.range(0, samples.size()).filter(sentences).toArray();
    return new DropoutExamples(
        chosen,
        features,
        table.cells() + Chain.HASHED,
        dropout,
        () -> loss(new Scorer(table, tags)));
  }

  private DropoutExamples.SentenceLoss loss(Scorer scorer) {
    return (s, seen, weights, gradient) ->
        chains.get(s).loss(paths.get(s), seen, scorer, weights, table.cells(), gradient);
  }

  @Override
  public Lattice tag(int sentence, Weights weights, TagDictionary dictionary) {
    // The training chain has been told the right tags where they were missing.
    Chain chain = new Chain(samples.get(sentence).words, lattices.get(sentence), dictionary);
    return chain.marginals(features.get(sentence), new Scorer(table, tags), weights);
  }
}
