package io.lexicat.cli.options;

import io.lexicat.train.TaggerTraining;
import io.lexicat.train.TaggingMethod;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how to train a supertagger. */
public final class MethodOptions {
  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "One of "
              + TaggingMethod.NAMES
              + ". Default: maxent where the corpus has POS tags, and else crf.")
  private @Nullable String method;

  @Option(
      names = "--cutoff",
      paramLabel = "N",
      description =
          "For maxent and crf, leave out tags seen fewer than N times. Default: "
              + TaggerTraining.CATEGORY_CUTOFF
              + " for CCG, "
              + TaggerTraining.TREE_CUTOFF
              + " for LTAG, 1 for crf.")
  private @Nullable Integer cutoff;

  @Option(
      names = "--window-only",
      description =
          "For maxent and crf-pseudo, use only the words and any POS tags of a five-word window. maxent then has no second pass.")
  private boolean windowOnly;

  public TaggingMethod method() {
    return new TaggingMethod(
        Optional.ofNullable(method)
            .map(name -> FormatNames.require(command, "--method", name, TaggingMethod.NAMES)),
        cutoff == null ? OptionalInt.empty() : OptionalInt.of(cutoff),
        windowOnly);
  }
}
