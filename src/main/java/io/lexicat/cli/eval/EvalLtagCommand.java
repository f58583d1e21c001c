package io.lexicat.cli.eval;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.SupertagGold;
import io.lexicat.convert.ltag.LtagGrammar;
import io.lexicat.convert.ltag.LtagSentence;
import io.lexicat.eval.LtagScore;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.tag.vote.Ballots;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code lexicat eval ltag} command. */
@Command(
    name = "ltag",
    description =
        "Scores the dependencies, base noun phrases and PP attachments that LTAG supertags give.")
final class EvalLtagCommand extends Subcommand.Simple {

  @Mixin private SupertagGold gold = new SupertagGold(Taggers.SHIPPED_LTAG);

  @Override
  protected void run() throws IOException {
    TaggerModel tagger = gold.supertagger();
    LtagGrammar grammar = SupertagGold.grammar(gold.modelName(), tagger);
    List<LtagSentence> treebank = gold.readLtag(grammar, console.progress());
    Ballots tags =
        Ballots.cast(
            List.of(tagger),
            treebank.stream().map(LtagSentence::tagged).toList(),
            gold.input(),
            Workers.onAllCores());
    console.print(
        LtagScore.HEADER
            + new LtagScore(treebank, tags.voters().get(0), grammar).row("the model's tags")
            + new LtagScore(treebank, tags.gold(), grammar).row("gold tags"));
  }
}
