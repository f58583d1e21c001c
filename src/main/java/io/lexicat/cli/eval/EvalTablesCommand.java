package io.lexicat.cli.eval;

import io.lexicat.base.Settings;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.SettingFlags;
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
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code lexicat eval tables} command. */
@Command(name = "tables", description = "Rebuilds tables 2, 4 and 5 of Clark and Curran (2004).")
final class EvalTablesCommand implements Callable<Integer> {
  private final Console console;
  private SettingFlags flags;

  @Mixin private ParserGold gold;

  @Mixin private SampleOption sample;

  EvalTablesCommand(Console console) {
    this.console = console;
  }

  @Spec
  void declare(CommandSpec spec) {
    flags = new SettingFlags(spec, List.of(), ParserSettings.SEARCH);
  }

  @Override
  public Integer call() throws IOException {
    ParserModel model = gold.models.parser();
    Settings settings = flags.given().over(ParserSettings.of(model));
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
    return ExitCode.OK;
  }
}
