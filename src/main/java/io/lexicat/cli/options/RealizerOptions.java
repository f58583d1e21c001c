package io.lexicat.cli.options;

import io.lexicat.analysis.Rereader;
import io.lexicat.base.Settings;
import io.lexicat.format.lf.ArpaReader;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.RealizerSettings;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.uima.LexicatHypertagger;
import io.lexicat.uima.LexicatRealizer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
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
        RealizerModel.load(location()),
        Optional.ofNullable(arpa).map(ArpaReader::load),
        new Rereader(),
        settings);
  }

  /** The same as annotators. */
  public List<AnalysisEngineDescription> stages(Settings settings) throws UIMAException {
    double beta = RealizerSettings.widestBeta(settings);
    List<Object> parameters = new ArrayList<>(settings.asParameters());
    if (arpa != null) {
      parameters.addAll(List.of(LexicatRealizer.PARAM_ARPA_LOCATION, arpa.toString()));
    }
    return List.of(
        Stages.withModel(
            LexicatHypertagger.class,
            hypertagger,
            Hypertagger.SHIPPED,
            List.of(LexicatHypertagger.PARAM_BETA, beta)),
        Stages.withModel(LexicatRealizer.class, location(), RealizerModel.SHIPPED, parameters));
  }

  /** The name of the English supertagger stands for the English realizer too. */
  private String location() {
    return model.equals(Taggers.SHIPPED_CCG) ? RealizerModel.SHIPPED : model;
  }
}
