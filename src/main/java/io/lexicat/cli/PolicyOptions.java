package io.lexicat.cli;

import io.lexicat.document.SupertagStage;
import io.lexicat.tag.policy.Policies;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say which of a word's tags to keep. */
final class PolicyOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--beta",
      paramLabel = "B",
      description =
          "Keep the tags whose probability is within this factor of the best tag's. All formats but stagged show them. Default: 1.")
  private @Nullable Double beta;

  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "Keep N supertags a word on average, by the policy that is best at it.")
  private @Nullable Double budget;

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description = "Keep supertags by one of " + Policies.FORMS + ".")
  private @Nullable String policy;

  @Option(
      names = "--policies",
      paramLabel = "FILE",
      description = "What `train policies` learnt for the model. Default: the shipped model's.")
  private @Nullable String policies;

  @Option(
      names = "--argument-filter",
      description = "Drop a supertag whose argument exists nowhere on the proper side.")
  private boolean filter;

  /** Whether more than β is asked for. */
  boolean needsPolicy() {
    if (Stream.of(beta, budget, policy).filter(Objects::nonNull).count() > 1) {
      throw usage("give one of --beta, --budget and --policy");
    }
    return budget != null || policy != null || policies != null || filter;
  }

  double beta() {
    if (beta != null && !(beta >= 0 && beta <= 1)) {
      throw usage("--beta takes a number from 0 to 1, not " + beta);
    }
    return beta == null ? 1 : beta;
  }

  SupertagStage stage(String model) {
    if (budget != null && !(budget >= 1)) {
      throw usage("--budget takes 1 or more, not " + budget);
    }
    String named = budget == null && policy == null ? "beta:" + beta() : policy;
    return SupertagStage.byPolicy(model, named, budget, policies, filter);
  }

  private ParameterException usage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
