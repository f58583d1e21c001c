package io.lexicat.train;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.hmm.Context;
import io.lexicat.tag.hmm.HmmTagger;
import io.lexicat.tag.hmm.HmmTraining;
import io.lexicat.tag.vote.Ballots;
import io.lexicat.tag.vote.Vote;
import io.lexicat.tag.vote.VoteWeights;
import io.lexicat.tag.vote.Voting;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Trains the vote of Chen et al. (1999, section 3.4) among hidden Markov taggers. */
public record VoteTraining(
    List<TaggedSentence> corpus,
    String formalism,
    String language,
    Workers workers,
    Progress progress) {
  /** The paper's voters. */
  public static final List<Context> VOTERS =
      List.of(
          Context.TRIGRAM, Context.HEAD, Context.HEAD_WORD, Context.MIXED_3, Context.MIXED_WORD);

  private static final int PARTITIONS = 3;
  private static final int TENTHS = 10;

  /** Tenths take runs of about a document's length, so that held-out text has unseen words. */
  private static final int LONGEST_RUN = 200;

  public VoteTraining {
    corpus = TaggedSentence.withSupertags(corpus);
    if (corpus.size() < TENTHS) {
      throw new LexicatException(
          "a vote is tuned on tenths of the data, which has "
              + corpus.size()
              + " sentences; give more");
    }
  }

  public Vote model(Voting method) {
    VoteWeights weights = VoteWeights.learn(heldOut());
    return new Vote(train(corpus, VOTERS), method, weights);
  }

  /** The voters' ballots on three tenths of the corpus, each after training on the other nine. */
  public Ballots heldOut() {
    List<Ballots> parts = new ArrayList<>();
    try (Progress.Task task = progress.start("tuning the vote", PARTITIONS)) {
      for (int partition = 0; partition < PARTITIONS; partition++) {
        List<TaggedSentence> tuning = tenth(partition * PARTITIONS, true);
        parts.add(
            Ballots.cast(
                train(tenth(partition * PARTITIONS, false), VOTERS),
                tuning,
                TaggerOutput::withoutPos,
                workers));
        task.step(1);
      }
    }
    return Ballots.joined(parts);
  }

  /** A tagger for each context, trained on the whole corpus. */
  public List<HmmTagger> taggers(List<Context> contexts) {
    return train(corpus, contexts);
  }

  private List<HmmTagger> train(List<TaggedSentence> sentences, List<Context> contexts) {
    var training = new HmmTraining(sentences, formalism, language);
    return workers.map(contexts.size(), c -> training.model(contexts.get(c)));
  }

  private List<TaggedSentence> tenth(int tenth, boolean inside) {
    int run = Math.max(1, Math.min(LONGEST_RUN, corpus.size() / (TENTHS * TENTHS)));
    return IntStream.range(0, corpus.size())
        .filter(s -> (s / run % TENTHS == tenth) == inside)
        .mapToObj(corpus::get)
        .toList();
  }
}
