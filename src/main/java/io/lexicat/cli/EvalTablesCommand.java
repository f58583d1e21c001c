package io.lexicat.cli;

import io.lexicat.eval.MultitagTable;
import io.lexicat.eval.ParserInput;
import io.lexicat.eval.ParserTables;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.format.TreebankSentence;
import io.lexicat.learn.Workers;
import io.lexicat.parse.ParserModel;
import io.lexicat.parse.ParserSettings;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** The {@code lexicat eval tables} command. */
@Command(name = "tables", description = "Rebuilds the tables of Clark and Curran (2004).")
final class EvalTablesCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private ParserGold gold;

  @Mixin private SampleOption sample;
  @Mixin private SearchOptions search;

  EvalTablesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    ParserSettings settings = search.settings();
    ParserModel model = gold.models.parser();
    List<TreebankSentence> treebank = gold.read(console.progress());
    TaggerOutput tags =
        TaggerOutput.ofSupertags(
            gold.models.supertagger(),
            TaggerOutput.likelyPos(gold.models.posTagger()),
            treebank.stream().map(TreebankSentence::tagged).toList(),
            MultitagTable.WIDEST_BETA,
            Workers.onAllCores());
    console.print(MultitagTable.of(tags) + "\n");
    ParserInput input = gold.tag(sample.of(treebank), ParserTables.widestBeta(settings));
    new ParserTables(input, model, settings, console.progress(), console.results()).write();
    return ExitCode.OK;
  }
}
