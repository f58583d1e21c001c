package io.lexicat.cli.eval;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.hypertag.GoldSentence;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The gold data of the commands that score logical forms and their realization. */
final class LogicalGold {
  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "Files or folders of Penn trees or AUTO.")
  private List<Path> gold = List.of();

  List<TreebankSentence> treebank(Progress progress) {
    return ParserGold.read(gold, Hyphens.JOINED, progress);
  }

  List<GoldSentence> forms(Progress progress) {
    return Treebanks.withLogicalForms(treebank(progress), Workers.onAllCores());
  }
}
