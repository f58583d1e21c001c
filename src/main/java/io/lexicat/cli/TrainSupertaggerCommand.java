package io.lexicat.cli;

import io.lexicat.convert.LtagGrammar;
import io.lexicat.learn.Workers;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
import io.lexicat.tag.hmm.Context;
import io.lexicat.tag.hmm.HmmTraining;
import io.lexicat.tag.maxent.FeatureSet;
import io.lexicat.train.TaggerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code lexicat train supertagger} command. */
@Command(name = "supertagger", description = "Trains a supertagger.")
final class TrainSupertaggerCommand implements Callable<Integer> {
  private static final String METHODS =
      "maxent, unigram, trigram, head, two-pass-head, mixed-3, mixed-5, head-word, mixed-word";

  private final Console console;

  @Spec private CommandSpec command;
  @Mixin private TrainOptions options = new TrainOptions();
  @Mixin private TagOptions tags = new TagOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "One of " + METHODS + ". Default: maxent.")
  private String method = "maxent";

  @Option(
      names = "--cutoff",
      paramLabel = "N",
      description =
          "For maxent, leave out tags seen fewer than N times. Default: "
              + TaggerTraining.CATEGORY_CUTOFF
              + ", and for LTAG "
              + TaggerTraining.TREE_CUTOFF
              + ".")
  private @Nullable Integer cutoff;

  @Option(
      names = "--window-only",
      description =
          "For maxent, use only the words and POS tags of a five-word window, as the paper does.")
  private boolean windowOnly;

  TrainSupertaggerCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String name = FormatNames.require(command, "--method", method, METHODS);
    Workers workers = threads.workers();
    Path output = options.output();
    TagOptions.Corpus corpus = tags.read(options.corpus, options.hyphens, console.progress());
    Taggers.save(
        name.equals("maxent")
            ? maxent(corpus, workers)
            : new HmmTraining(corpus.sentences(), corpus.formalism(), corpus.language())
                .model(Context.named(name)),
        output);
    return ExitCode.OK;
  }

  private TaggerModel maxent(TagOptions.Corpus corpus, Workers workers) {
    boolean trees = LtagGrammar.of(corpus.formalism()).isPresent();
    FeatureSet features =
        windowOnly ? FeatureSet.WINDOW : trees ? FeatureSet.TREES : FeatureSet.SUPERTAG;
    int least =
        cutoff != null
            ? cutoff
            : trees ? TaggerTraining.TREE_CUTOFF : TaggerTraining.CATEGORY_CUTOFF;
    return new TaggerTraining(
            corpus.sentences(), corpus.formalism(), features, least, workers, console.progress())
        .supertagger();
  }
}
