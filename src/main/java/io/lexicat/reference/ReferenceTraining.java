package io.lexicat.reference;

import io.lexicat.base.Progress;
import io.lexicat.learn.Ranker;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Trains the ranker. Each round resolves the corpus with the last round's model, so that the
 * features of chains are as faulty as they will be in use.
 */
public final class ReferenceTraining {
  private static final int ROUNDS = 2;
  private static final Optimizer OPTIMIZER =
      Optimizer.adaGrad(/* passes= */ 1, /* rate= */ 0.05)
          .thenLbfgs(/* iterations= */ 15, /* variance= */ 0.15);

  /**
   * A document to learn from.
   *
   * @param chains the spans of each true chain's mentions
   * @param complete whether a phrase that is in no chain refers to nothing earlier
   */
  public record Example(List<SentenceFacts> sentences, List<List<Span>> chains, boolean complete) {}

  private ReferenceTraining() {}

  public static ReferenceModel train(
      List<Example> corpus, NounHabits habits, Workers workers, Progress progress) {
    List<Map<Referent, Integer>> truth = workers.map(corpus.size(), d -> align(corpus.get(d)));
    var model = new ReferenceModel(Ranker.NONE, habits);
    try (Progress.Task task =
        progress.start("learning references", (long) ROUNDS * OPTIMIZER.steps())) {
      for (int round = 0; round < ROUNDS; round++) {
        ReferenceModel last = model;
        List<List<Ranker.Candidate>> contests =
            workers.map(corpus.size(), d -> contests(corpus.get(d), truth.get(d), last)).stream()
                .flatMap(List::stream)
                .toList();
        model =
            new ReferenceModel(
                Ranker.train(
                    contests, round == 0 ? OPTIMIZER.onlineOnly() : OPTIMIZER, workers, task),
                habits);
      }
    }
    return model;
  }

  /** A true mention is the referent with a head inside it whose span is most like its own. */
  private static Map<Referent, Integer> align(Example example) {
    NavigableMap<Integer, List<Referent>> byHead = new TreeMap<>();
    example.sentences.forEach(
        sentence ->
            sentence
                .referents()
                .forEach(
                    one ->
                        byHead
                            .computeIfAbsent(
                                sentence.tokens().get(one.head()).begin(), any -> new ArrayList<>())
                            .add(one)));
    var chains = new IdentityHashMap<Referent, Integer>();
    var fits = new IdentityHashMap<Referent, Double>();
    for (int chain = 0; chain < example.chains.size(); chain++) {
      for (Span span : example.chains.get(chain)) {
        Optional<Referent> best =
            byHead.subMap(span.begin(), span.end()).values().stream()
                .flatMap(List::stream)
                .max(Comparator.comparingDouble(one -> likeness(one.span(), span)));
        if (best.isPresent()
            && likeness(best.get().span(), span) > fits.getOrDefault(best.get(), 0.0)) {
          chains.put(best.get(), chain);
          fits.put(best.get(), likeness(best.get().span(), span));
        }
      }
    }
    return chains;
  }

  private static double likeness(Span a, Span b) {
    double shared = Math.min(a.end(), b.end()) - Math.max(a.begin(), b.begin());
    return shared / (Math.max(a.end(), b.end()) - Math.min(a.begin(), b.begin()))
        + (a.begin() == b.begin() ? 0.3 : 0);
  }

  private static List<List<Ranker.Candidate>> contests(
      Example example, Map<Referent, Integer> truth, ReferenceModel model) {
    List<List<Ranker.Candidate>> contests = new ArrayList<>();
    var resolver =
        new Resolver(
            model,
            (mention, antecedents, evidence) -> {
              Integer chain = truth.get(mention.referent);
              List<Boolean> right =
                  antecedents.stream()
                      .map(one -> chain != null && chain.equals(truth.get(one.referent)))
                      .toList();
              // A pronoun whose antecedent is out of reach, or was not found, teaches nothing.
              boolean lost =
                  chain != null && !right.contains(true) && mention.is(Referent.Kind.PRONOUN);
              if ((chain != null || example.complete) && !lost) {
                contests.add(
                    IntStream.range(0, evidence.size())
                        .mapToObj(
                            i ->
                                new Ranker.Candidate(
                                    evidence.get(i),
                                    0,
                                    i == 0 ? !right.contains(true) : right.get(i - 1)))
                        .toList());
              }
            });
    example.sentences.forEach(sentence -> resolver.next(sentence, Optional.empty()));
    resolver.end();
    return contests;
  }
}
