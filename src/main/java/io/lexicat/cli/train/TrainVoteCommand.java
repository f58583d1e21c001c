package io.lexicat.cli.train;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.TagOptions;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.tag.vote.Ballots;
import io.lexicat.tag.vote.Vote;
import io.lexicat.tag.vote.VoteWeights;
import io.lexicat.tag.vote.Voting;
import io.lexicat.train.TrainingCorpus;
import io.lexicat.train.VoteTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat train vote} command. */
@Command(
    name = "vote",
    description = {
      "Trains a vote among supertaggers, as one model.",
      "With --voter, IN must be text that no voter was trained on. Without it, five hidden Markov taggers are trained on IN, and tuned on held-out tenths of it."
    })
final class TrainVoteCommand extends Subcommand.Simple {

  @Mixin private TrainOptions options = new TrainOptions();
  @Mixin private TagOptions tags = new TagOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--voter",
      paramLabel = "MODEL",
      description = "A supertagger's shipped name or path. Give two or more.")
  private List<String> voters = List.of();

  @Option(
      names = "--voting",
      paramLabel = "HOW",
      description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  private Voting method = Voting.PAIRWISE;

  @Override
  protected void run() throws IOException {
    Workers workers = threads.workers();
    Path output = options.output(voters);
    Taggers.save(voters.isEmpty() ? ofHmms(workers) : ofVoters(workers), output);
  }

  private Vote ofHmms(Workers workers) {
    TrainingCorpus corpus = tags.read(options.corpus, options.encoding, options.hyphens, console);
    return new VoteTraining(
            corpus.sentences(), corpus.formalism(), corpus.language(), workers, console.progress())
        .model(method);
  }

  private Vote ofVoters(Workers workers) {
    List<TaggerModel> models = voters.stream().map(Taggers::loadSupertagger).toList();
    Vote.requireAlike(voters, models);
    List<TaggedSentence> heldOut =
        TaggedSentence.withSupertags(
            options.reader(console.progress()).read(options.corpus, models.get(0).formalism()));
    Ballots ballots =
        Ballots.cast(models, heldOut, TaggerOutput.inputFor(models, Taggers.SHIPPED_POS), workers);
    return new Vote(models, method, VoteWeights.learn(ballots));
  }
}
