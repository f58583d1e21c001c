package io.lexicat.cli.options;

import io.lexicat.analysis.Rereader;
import io.lexicat.base.Settings;
import io.lexicat.format.lf.ArpaReader;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.hypertag.Hypertagger;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give the realizer its models. */
public final class RealizerOptions {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "The realizer's model: a shipped name or a path. Default: ${DEFAULT-VALUE}.")
  private String model = RealizerModel.SHIPPED;

  @Option(
      names = "--hypertag-model",
      paramLabel = "MODEL",
      description = "The hypertagger. Default: ${DEFAULT-VALUE}.")
  private String hypertagger = Hypertagger.SHIPPED;

  @Option(
      names = "--arpa",
      paramLabel = "FILE",
      description = "A language model in place of the word trigram.")
  private @Nullable Path arpa;

  public Hypertagger hypertagger() {
    return Hypertagger.load(hypertagger);
  }

  public Realizer realizer(Settings settings) {
    return Realizer.of(
        RealizerModel.load(model),
        Optional.ofNullable(arpa).map(ArpaReader::load),
        new Rereader(),
        settings);
  }
}
