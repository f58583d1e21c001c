package io.lexicat.cli.eval;

import io.lexicat.base.Setting;
import io.lexicat.base.Settings;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.eval.MultitagTable;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.eval.parse.ParserTables;
import io.lexicat.eval.parse.TaggedTreebank;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.loglinear.ParserModel;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code lexicat eval tables} command. */
@Command(name = "tables", description = "Rebuilds tables 2, 4 and 5 of Clark and Curran (2004).")
final class EvalTablesCommand extends Subcommand.Simple {

  @Mixin private ParserGold gold;

  @Mixin private SampleOption sample;

  @Override
  protected List<Setting<?>> settings() {
    return ParserSettings.SEARCH;
  }

  @Override
  protected void run() throws IOException {
    ParserModel model = gold.models.parser();
    Settings settings = given().over(ParserSettings.of(model));
    List<TreebankSentence> treebank = gold.read(console.progress());
    TaggerOutput tags =
        TaggerOutput.ofSupertags(
            gold.models.supertagger(),
            TaggerOutput.likelyPos(gold.models.posTagger()),
            treebank.stream().map(TreebankSentence::tagged).toList(),
            MultitagTable.WIDEST_BETA,
            Workers.onAllCores());
    console.print(MultitagTable.of(tags) + "\n");
    TaggedTreebank input = gold.tag(sample.of(treebank), ParserTables.widestBeta(settings));
    new ParserTables(input, model, settings, console.progress(), console.results()).write();
  }
}
