package io.lexicat.cli.eval;

import io.lexicat.base.Progress;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.realize.HypertagOutput;
import io.lexicat.eval.realize.HypertagTable;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.hypertag.FeatureGroup;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.realize.hypertag.HypertaggerTraining;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat eval hypertags} command. */
@Command(
    name = "hypertags",
    description = "Scores the hypertagger at each beta, beside the baselines.")
final class EvalHypertagsCommand extends Subcommand.Simple {

  @Mixin private LogicalGold gold;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "The hypertagger. Default: ${DEFAULT-VALUE}.")
  private String model = Hypertagger.SHIPPED;

  @Option(
      names = "--ablate",
      paramLabel = "TRAIN",
      description =
          "Also train on this treebank without each group of features, and compare. Repeat it for more folders.")
  private List<Path> ablate = new ArrayList<>();

  @Override
  protected void run() throws IOException {
    Workers workers = Workers.onAllCores();
    Progress progress = console.progress();
    Hypertagger hypertagger = Hypertagger.load(model);
    List<GoldSentence> forms = gold.forms(progress);
    HypertagOutput full = HypertagOutput.of(hypertagger, forms, workers);
    console.print(HypertagTable.of(full, HypertagOutput.ofBaseline(hypertagger, forms, workers)));
    if (!ablate.isEmpty()) {
      List<GoldSentence> corpus =
          Treebanks.withLogicalForms(Treebanks.read(ablate, Hyphens.MIXED, progress), workers);
      var training = new HypertaggerTraining(corpus, workers, progress);
      for (FeatureGroup group : FeatureGroup.values()) {
        Hypertagger ablated = training.train(EnumSet.complementOf(EnumSet.of(group)));
        String name = "no " + group.name().toLowerCase(Locale.ROOT);
        console.print(
            HypertagTable.compared(name, HypertagOutput.of(ablated, forms, workers), full));
      }
    }
  }
}
