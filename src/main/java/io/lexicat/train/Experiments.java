package io.lexicat.train;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.eval.TypeOutput;
import io.lexicat.eval.TypeScore;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trains a supertagger again and again on parts of a corpus, and scores it. */
public record Experiments(
    TrainingCorpus corpus, TaggingMethod method, Workers workers, Progress progress) {
  /** Holds out one of so many stretches of the corpus. */
  public TypeScore fold(int fold, int folds) {
    List<TaggedSentence> all = corpus.tagged();
    if (all.size() < folds) {
      throw new LexicatException(
          all.size() + " sentences are too few for " + folds + " folds; ask for fewer");
    }
    int from = (int) ((long) all.size() * fold / folds);
    int to = (int) ((long) all.size() * (fold + 1) / folds);
    return score(
        Stream.concat(all.subList(0, from).stream(), all.subList(to, all.size()).stream()).toList(),
        all.subList(from, to));
  }

  /**
   * Trains on so many sentences of a seeded shuffle, so that each sample holds the smaller ones.
   */
  public TypeScore withSentences(int count, List<TaggedSentence> test) {
    List<TaggedSentence> all = corpus.tagged();
    List<Integer> order = new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
    Collections.shuffle(order, new Random(1));
    return score(order.stream().limit(count).sorted().map(all::get).toList(), test);
  }

  private TypeScore score(List<TaggedSentence> training, List<TaggedSentence> test) {
    TaggerModel model = method.train(corpus.with(training), workers, progress);
    return new TypeOutput(
            model,
            TaggerOutput.inputFor(List.of(model), Taggers.SHIPPED_POS),
            training,
            test,
            workers)
        .score();
  }
}
