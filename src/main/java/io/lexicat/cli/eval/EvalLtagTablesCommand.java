package io.lexicat.cli.eval;

import io.lexicat.base.Progress;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.convert.Hyphens;
import io.lexicat.convert.ltag.LtagGrammar;
import io.lexicat.convert.ltag.LtagSentence;
import io.lexicat.eval.FeatureTables;
import io.lexicat.eval.LtagScore;
import io.lexicat.eval.PolicyTable;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.eval.VotingTables;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.hmm.Context;
import io.lexicat.tag.hmm.HmmTagger;
import io.lexicat.tag.policy.Confusions;
import io.lexicat.tag.policy.Policies;
import io.lexicat.tag.policy.Trial;
import io.lexicat.tag.vote.Ballots;
import io.lexicat.text.English;
import io.lexicat.train.VoteTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval ltag-tables} command. */
@Command(
    name = "ltag-tables",
    description =
        "Trains the hidden Markov taggers, and rebuilds the tables of Chen et al. (1999) and Toussenel.")
final class EvalLtagTablesCommand extends Subcommand.Simple {
  private static final List<Context> CONTEXTS = List.of(Context.values());
  private static final List<String> CLASSES =
      List.of(
          "context",
          "pos",
          "confusion:10",
          "confusion:20",
          "confusion:40",
          "paper-context",
          "paper-confusion:10",
          "paper-confusion:20",
          "paper-confusion:40",
          "best:2",
          "best:3",
          "best:5",
          "beta:0.1",
          "beta:0.01");

  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "Files or folders of Penn trees to score on.")
  private List<Path> gold = List.of();

  @Option(
      names = "--train",
      paramLabel = "IN",
      required = true,
      description = "A file or folder of Penn trees to train on. Repeat it for more.")
  private List<Path> train = List.of();

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() throws IOException {
    write(LtagGrammar.REDUCED, threads.workers());
    write(LtagGrammar.FULL, threads.workers());
  }

  private void write(LtagGrammar grammar, Workers workers) throws IOException {
    Progress progress = console.progress();
    List<LtagSentence> treebank =
        Treebanks.readLtag(gold, Optional.empty(), grammar, Hyphens.JOINED, progress);
    List<TaggedSentence> test =
        TaggedSentence.withSupertags(treebank.stream().map(LtagSentence::tagged).toList());
    var training =
        new VoteTraining(
            TaggedCorpus.read(train, grammar.formalism(), Hyphens.JOINED, progress),
            grammar.formalism(),
            English.CODE,
            workers,
            progress);
    List<HmmTagger> taggers = training.taggers(CONTEXTS);
    HmmTagger trigram = taggers.get(CONTEXTS.indexOf(Context.TRIGRAM));
    Ballots ballots = Ballots.cast(taggers, test, TaggerOutput::withoutPos, workers);
    var voting =
        new VotingTables(
            CONTEXTS.stream().map(Context::toString).toList(),
            ballots,
            VoteTraining.VOTERS.stream().map(CONTEXTS::indexOf).toList(),
            training.heldOut());
    console.print("# " + grammar.formalism() + ": " + trigram.tagSet().size() + " trees\n\n");
    console.print(
        "Contextual models\n"
            + voting.singles()
            + "\nPairs\n"
            + voting.pairs()
            + "\nVoting\n"
            + voting.methods());

    console.print("\nApplications\n" + LtagScore.HEADER);
    for (Context context : List.of(Context.TRIGRAM, Context.MIXED_3, Context.HEAD)) {
      console.print(
          new LtagScore(treebank, ballots.voters().get(CONTEXTS.indexOf(context)), grammar)
              .row(context.toString()));
    }
    console.print(new LtagScore(treebank, voting.winners(), grammar).row("pairwise vote"));

    Trial trial = Trial.of(trigram, test, TaggerOutput::withoutPos, workers);
    Confusions confusions =
        Confusions.of(
            voting.tuning().gold(),
            voting.tuning().voters().get(VoteTraining.VOTERS.indexOf(Context.TRIGRAM)));
    console.print(
        "\nClasses, with the trigram model\n"
            + PolicyTable.of(
                new Policies(trigram, () -> confusions).measure(CLASSES, trial, workers))
            + "\n");
    if (grammar == LtagGrammar.FULL) {
      console.print(new FeatureTables(trigram, trial).all());
    }
  }
}
