package io.lexicat.cli.eval;

import io.lexicat.augment.Transcripts;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.cli.options.ParserModels;
import io.lexicat.convert.Converter;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.parse.TaggedTreebank;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tree.Tree;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The gold data and the models of the commands that score the parser. */
final class ParserGold {
  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "Files or folders of Penn trees or AUTO.")
  private List<Path> gold = List.of();

  @Mixin ParserModels models = new ParserModels();

  @Option(
      names = "--hyphens",
      paramLabel = "HOW",
      description = "Words that Penn trees split at hyphens: joined (default), split or mixed.")
  private Hyphens hyphens = Hyphens.JOINED;

  List<TreebankSentence> read(Progress progress) {
    return read(gold, hyphens, progress);
  }

  /** Reads a treebank, which must have a derivation. */
  static List<TreebankSentence> read(List<Path> gold, Hyphens hyphens, Progress progress) {
    return scorable(gold, Treebanks.read(gold, hyphens, progress));
  }

  /** The Penn trees as a speech recognizer would write their sentences. */
  List<TreebankSentence> transcripts(Progress progress) {
    List<Tree> trees =
        Treebanks.readTrees(gold, Optional.empty(), progress).stream()
            .flatMap(tree -> Converter.text(tree, Hyphens.JOINED).stream())
            .map(Transcripts::of)
            .toList();
    return scorable(gold, Treebanks.convert(trees, Hyphens.JOINED));
  }

  private static List<TreebankSentence> scorable(List<Path> gold, List<TreebankSentence> treebank) {
    if (treebank.stream().allMatch(sentence -> sentence.derivation().isEmpty())) {
      throw new LexicatException(
          gold.get(0) + ": there is no derivation to score; give Penn trees or AUTO files");
    }
    return treebank;
  }

  /** Tags the treebank's words with our own POS tags and supertags. */
  TaggedTreebank tag(List<TreebankSentence> treebank, double beta) {
    return TaggedTreebank.of(
        treebank, models.posTagger(), models.supertagger(), beta, Workers.onAllCores());
  }
}
