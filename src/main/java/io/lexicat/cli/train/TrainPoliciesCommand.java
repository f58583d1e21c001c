package io.lexicat.cli.train;

import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.policy.PolicyModel;
import io.lexicat.tag.policy.Trial;
import io.lexicat.tag.registry.Taggers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat train policies} command. */
@Command(
    name = "policies",
    description = {
      "Learns a supertagger's confusions, and measures each ambiguity policy with it.",
      "IN must be text that the supertagger was not trained on."
    })
final class TrainPoliciesCommand extends Subcommand.Simple {

  @Mixin private TrainOptions options = new TrainOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      required = true,
      description = "The supertagger: a shipped name or a path.")
  private String model = "";

  @Override
  protected void run() throws IOException {
    Workers workers = threads.workers();
    Path output = options.output(List.of(model));
    TaggerModel tagger = Taggers.loadSupertagger(model);
    List<TaggedSentence> heldOut =
        TaggedSentence.withSupertags(
            options.reader(console.progress()).read(options.corpus, tagger.formalism()));
    Trial trial =
        Trial.of(
            tagger, heldOut, TaggerOutput.inputFor(List.of(tagger), Taggers.SHIPPED_POS), workers);
    PolicyModel.learn(tagger, Taggers.checksum(model), trial, workers).save(output);
  }
}
