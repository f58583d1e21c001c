package io.lexicat.uima;

import io.lexicat.format.ArpaReader;
import io.lexicat.realize.FactoredModel;
import io.lexicat.realize.Mode;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.RealizerSettings;
import io.lexicat.uima.cas.LfLayer;
import java.io.File;
import java.time.Duration;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Makes English sentences of hypertagged logical forms. */
@ResourceMetaData(
    name = "Lexicat Realizer",
    description = "Gives sentences to each hypertagged logical form that has none.")
@TypeCapability(
    inputs = {TypeNames.LF_ITEM, TypeNames.HYPERTAG},
    outputs = TypeNames.REALIZATION)
public final class LexicatRealizer extends ModelAnnotator {
  public static final String PARAM_NBEST = "nbest";

  @ConfigurationParameter(
      name = PARAM_NBEST,
      defaultValue = "1",
      description = "The most realizations to store for an item.")
  private int nbest;

  public static final String PARAM_BETAS = "betas";

  @ConfigurationParameter(
      name = PARAM_BETAS,
      mandatory = false,
      description =
          "The hypertagger's levels, the highest first. Default: " + RealizerSettings.BETAS + ".")
  private String @Nullable [] betas;

  public static final String PARAM_MODE = "mode";

  @ConfigurationParameter(
      name = PARAM_MODE,
      defaultValue = "switching",
      description =
          "packing, best-first, or switching from the first to the second at half of the limits.")
  private String mode;

  public static final String PARAM_EDGE_LIMIT = "edgeLimit";

  @ConfigurationParameter(
      name = PARAM_EDGE_LIMIT,
      defaultValue = "" + RealizerSettings.EDGE_LIMIT,
      description = "The most edges to make for a form.")
  private int edgeLimit;

  public static final String PARAM_TIME_LIMIT = "timeLimit";

  @ConfigurationParameter(
      name = PARAM_TIME_LIMIT,
      defaultValue = "0",
      description =
          "The most milliseconds to search for a form. 0 is no limit, and only then do results repeat.")
  private int timeLimit;

  public static final String PARAM_BEAM = "beam";

  @ConfigurationParameter(
      name = PARAM_BEAM,
      defaultValue = "" + RealizerSettings.BEAM,
      description = "How many phrases an equivalence class keeps.")
  private int beam;

  public static final String PARAM_ARPA_LOCATION = "arpaLocation";

  @ConfigurationParameter(
      name = PARAM_ARPA_LOCATION,
      mandatory = false,
      description = "An ARPA file, in place of the model's word trigram.")
  private @Nullable File arpaLocation;

  public static final String PARAM_WORD_SHARE = "wordShare";

  @ConfigurationParameter(
      name = PARAM_WORD_SHARE,
      defaultValue = "" + FactoredModel.WORD_SHARE,
      description =
          "The word trigram's share of the language model; the POS and supertag chain has the rest.")
  private double wordShare;

  private Realizer realizer;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    var settings =
        new RealizerSettings(
            betas == null
                ? RealizerSettings.DEFAULT.betas()
                : RealizerSettings.parseBetas(List.of(betas)),
            Mode.named(mode),
            edgeLimit,
            Duration.ofMillis(timeLimit),
            beam,
            nbest);
    RealizerModel model = RealizerModel.load(chooseModel(RealizerModel.SHIPPED));
    FactoredModel scorer = model.languageModel().withWordShare(wordShare);
    realizer =
        new Realizer(
            model,
            arpaLocation == null
                ? scorer
                : scorer.withWords(ArpaReader.load(arpaLocation.toPath())),
            settings);
  }

  @Override
  public void process(JCas cas) {
    requireLanguage(Languages.ENGLISH, cas);
    LfLayer.forEachSound(
        cas,
        (item, graphs) -> {
          if (item.getRealizations() == null) {
            LfLayer.setRealizations(
                item,
                realizer.realize(
                    graphs.stream()
                        .map(graph -> new Realizer.Input(graph.form(), graph.tags()))
                        .toList()));
          }
        });
  }
}
