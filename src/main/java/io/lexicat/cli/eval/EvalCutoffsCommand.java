package io.lexicat.cli.eval;

import io.lexicat.base.LexicatException;
import io.lexicat.cli.options.EncodingOption;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.TagOptions;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.CutoffTable;
import io.lexicat.train.TaggerTraining;
import io.lexicat.train.TrainingCorpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval cutoffs} command. */
@Command(
    name = "cutoffs",
    description =
        "Counts what the categories above each cut-off cover: table 1 of Clark and Curran (2004).")
final class EvalCutoffsCommand extends Subcommand.Simple {

  @Parameters(
      paramLabel = "IN",
      arity = "1..*",
      description = "The training data: files or folders of trees, AUTO, stagged text or columns.")
  private List<Path> training = List.of();

  @Option(names = "--test", paramLabel = "GOLD", required = true, description = "The test data.")
  private List<Path> test = List.of();

  @Option(
      names = "--cutoff",
      paramLabel = "N",
      split = ",",
      description = "The least counts of a category to try. Default: 1,10.")
  private List<Integer> cutoffs = List.of(1, TaggerTraining.CATEGORY_CUTOFF);

  @Mixin private TagOptions tags = new TagOptions();
  @Mixin private EncodingOption encoding = new EncodingOption();

  @Override
  protected void run() throws IOException {
    if (Collections.min(cutoffs) < 1) {
      throw new LexicatException("--cutoff is " + Collections.min(cutoffs) + "; give 1 or more");
    }
    TrainingCorpus corpus = tags.read(training, encoding, Hyphens.JOINED, console);
    console.print(
        CutoffTable.of(corpus.tagged(), tags.readLike(corpus, test, encoding, console), cutoffs));
  }
}
