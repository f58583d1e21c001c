package io.lexicat.uima;

import io.lexicat.analysis.Rereader;
import io.lexicat.base.FileNames;
import io.lexicat.base.Settings;
import io.lexicat.format.lf.ArpaReader;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.RealizerSettings;
import io.lexicat.text.English;
import io.lexicat.uima.cas.LfLayer;
import java.io.File;
import java.util.Optional;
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
  /** How many realizations to store: {@link RealizerSettings#NBEST}. */
  public static final String PARAM_NBEST = "nbest";

  @ConfigurationParameter(name = PARAM_NBEST, defaultValue = "1")
  private int nbest;

  /** How many categories to try: {@link RealizerSettings#BETAS}. */
  public static final String PARAM_BETAS = "betas";

  @ConfigurationParameter(name = PARAM_BETAS, mandatory = false)
  private String @Nullable [] betas;

  /** How to search: {@link RealizerSettings#MODE}. */
  public static final String PARAM_MODE = "mode";

  @ConfigurationParameter(name = PARAM_MODE, defaultValue = "switching")
  private String mode;

  /** The bound on work: {@link RealizerSettings#EDGE_LIMIT}. */
  public static final String PARAM_EDGE_LIMIT = "edgeLimit";

  @ConfigurationParameter(name = PARAM_EDGE_LIMIT, defaultValue = "40000")
  private int edgeLimit;

  /** The bound on time: {@link RealizerSettings#TIME_LIMIT}. */
  public static final String PARAM_TIME_LIMIT = "timeLimit";

  @ConfigurationParameter(name = PARAM_TIME_LIMIT, defaultValue = "0")
  private int timeLimit;

  /** How many wordings to keep: {@link RealizerSettings#BEAM}. */
  public static final String PARAM_BEAM = "beam";

  @ConfigurationParameter(name = PARAM_BEAM, defaultValue = "4")
  private int beam;

  public static final String PARAM_ARPA_LOCATION = "arpaLocation";

  @ConfigurationParameter(
      name = PARAM_ARPA_LOCATION,
      mandatory = false,
      description = "An ARPA file, in place of the model's word trigram.")
  private @Nullable File arpaLocation;

  /** The mix of the language models: {@link RealizerSettings#WORD_SHARE}. */
  public static final String PARAM_WORD_SHARE = "wordShare";

  @ConfigurationParameter(name = PARAM_WORD_SHARE, defaultValue = "0.75")
  private double wordShare;

  /** Which sentences a parser checks: {@link RealizerSettings#REPARSE}. */
  public static final String PARAM_REPARSE_BETA = "reparseBeta";

  @ConfigurationParameter(name = PARAM_REPARSE_BETA, defaultValue = "1")
  private double reparseBeta;

  private Realizer realizer;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    Settings settings =
        Settings.NONE
            .withPlain(RealizerSettings.BETAS, betas)
            .withPlain(RealizerSettings.MODE, mode)
            .withPlain(RealizerSettings.EDGE_LIMIT, edgeLimit)
            .withPlain(RealizerSettings.TIME_LIMIT, timeLimit)
            .withPlain(RealizerSettings.BEAM, beam)
            .withPlain(RealizerSettings.NBEST, nbest)
            .withPlain(RealizerSettings.REPARSE, reparseBeta)
            .withPlain(RealizerSettings.WORD_SHARE, wordShare);
    realizer =
        Realizer.of(
            RealizerModel.load(chooseModel(RealizerModel.SHIPPED)),
            Optional.ofNullable(arpaLocation)
                .map(file -> ArpaReader.load(FileNames.ofLocation(file.getPath()))),
            new Rereader(),
            settings);
  }

  @Override
  public void process(JCas cas) {
    requireLanguage(English.CODE, cas);
    LfLayer.realize(cas, realizer);
  }
}
