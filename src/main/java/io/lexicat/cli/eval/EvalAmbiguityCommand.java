package io.lexicat.cli.eval;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexicat.base.OutputFile;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.SupertagGold;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.eval.PolicyTable;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.render.AmbiguityPlot;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.policy.Policies;
import io.lexicat.tag.policy.PolicyModel;
import io.lexicat.tag.registry.Taggers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat eval ambiguity} command. */
@Command(
    name = "ambiguity",
    description = {
      "Plots accuracy against tags per word for every policy, as SVG.",
      "A model without learnt policies learns them on one half of GOLD, and is scored on the other."
    })
final class EvalAmbiguityCommand extends Subcommand.Simple {

  @Mixin private SupertagGold gold = new SupertagGold();

  @Option(
      names = "--policies",
      paramLabel = "FILE",
      description = "What `train policies` learnt for the model. Default: the shipped model's.")
  private @Nullable String location;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the plot here, and every policy's figures on standard output.")
  private @Nullable Path output;

  @Override
  protected void run() throws IOException {
    if (output != null) {
      TrainOptions.writable(output, gold.files());
    }
    List<PolicyModel.Measured> measured = measure(gold.supertagger(), Workers.onAllCores());
    String plot =
        AmbiguityPlot.of(
            "Ambiguity policies for the model " + gold.modelName(), PolicyTable.series(measured));
    if (output != null) {
      OutputFile.write(output, out -> out.write(plot.getBytes(UTF_8)));
    }
    console.print(output == null ? plot : PolicyTable.of(measured));
  }

  private List<PolicyModel.Measured> measure(TaggerModel tagger, Workers workers) {
    if (location == null && !PolicyModel.isShippedFor(gold.modelName())) {
      return PolicyModel.learn(
              tagger, Taggers.checksum(gold.modelName()), gold.trial(console), workers)
          .policies();
    }
    PolicyModel learnt = PolicyModel.load(location, gold.modelName());
    List<String> names = learnt.policies().stream().map(PolicyModel.Measured::name).toList();
    return new Policies(tagger, learnt::confusions).measure(names, gold.trial(console), workers);
  }
}
