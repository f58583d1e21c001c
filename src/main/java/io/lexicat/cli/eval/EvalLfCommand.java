package io.lexicat.cli.eval;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.hypertag.GoldSentence;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code lexicat eval lf} command. */
@Command(
    name = "lf",
    description = "Counts the derivations that give a logical form, and one with one root.")
final class EvalLfCommand extends Subcommand.Simple {

  @Mixin private LogicalGold gold;

  @Override
  protected void run() throws IOException {
    List<TreebankSentence> treebank = gold.treebank(console.progress());
    long derivations =
        treebank.stream().filter(sentence -> sentence.derivation().isPresent()).count();
    List<GoldSentence> forms = Treebanks.withLogicalForms(treebank, Workers.onAllCores());
    long rooted = forms.stream().filter(sentence -> sentence.form().roots() == 1).count();
    console.print(
        String.format(
            Locale.ROOT,
            "logical forms %7.2f of %d\nwith one root %7.2f of %d\n",
            100.0 * forms.size() / derivations,
            derivations,
            100.0 * rooted / derivations,
            derivations));
  }
}
