package io.lexicat.uima;

import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.document.AnalysisStage;
import io.lexicat.network.Network;
import io.lexicat.parse.ParserSettings;
import io.lexicat.uima.cas.CasStage;
import io.lexicat.uima.cas.StoredLayer;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** Runs a network once over each sentence, and writes what the stage annotators write. */
@ResourceMetaData(
    name = "Lexicat Analyzer",
    description =
        "Gives POS tags, lemmas, CCG categories, a derivation and dependencies to each sentence, from"
            + " one pass of a network. Layers that a sentence has are kept, and given categories are used.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {
      TypeNames.POS,
      TypeNames.POS_ALTERNATIVES,
      TypeNames.LEMMA,
      TypeNames.SUPERTAGS,
      TypeNames.PARSE,
      TypeNames.NODE,
      TypeNames.DEPENDENCY,
      TypeNames.CONSTITUENT,
      TypeNames.BASIC_DEPENDENCY
    })
public final class LexicatAnalyzer extends ParsingAnnotator {

  /** Whether to give confidences: {@link ParserSettings#PROBABILITIES}. */
  public static final String PARAM_PROBABILITIES = LexicatParser.PARAM_PROBABILITIES;

  @ConfigurationParameter(name = PARAM_PROBABILITIES, mandatory = false)
  private @Nullable Boolean probabilities;

  /** How many supertags a token gets: {@link Analyzer#KEEP_BETA}. */
  public static final String PARAM_KEEP_BETA = LexicatParser.PARAM_KEEP_BETA;

  @ConfigurationParameter(name = PARAM_KEEP_BETA, defaultValue = "0.01")
  private double keepBeta;

  /** Which sentences {@code fast} hands to {@code accurate}: {@link Analyzer#UNSURE_BELOW}. */
  public static final String PARAM_UNSURE_BELOW = "unsureBelow";

  @ConfigurationParameter(name = PARAM_UNSURE_BELOW, defaultValue = "0")
  private double unsureBelow;

  /** Whether to write lemmas. */
  public static final String PARAM_WRITE_LEMMA = ComponentParameters.PARAM_WRITE_LEMMA;

  @ConfigurationParameter(
      name = PARAM_WRITE_LEMMA,
      defaultValue = "true",
      description = "Whether to give a lemma to each token that has none.")
  private boolean writeLemma;

  /** Whether to write the parse, or only its tags. */
  public static final String PARAM_WRITE_PARSE = "writeParse";

  @ConfigurationParameter(
      name = PARAM_WRITE_PARSE,
      defaultValue = "true",
      description =
          "Whether to store derivations and dependencies. Without them, a token's first supertag is that of the best derivation.")
  private boolean writeParse;

  /** Whether to write Universal Dependencies: {@link Analyzer#UNIVERSAL}. */
  public static final String PARAM_WRITE_UNIVERSAL = "writeUniversal";

  @ConfigurationParameter(name = PARAM_WRITE_UNIVERSAL, defaultValue = "false")
  private boolean writeUniversal;

  private String modelLanguage;
  private CasStage stage;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    String model =
        hasNamedModel() ? chooseModel(Network.SHIPPED) : Analyzers.defaultModel(getLogger()::warn);
    Analyzer analyzer =
        Analyzers.named(
            model,
            settings()
                .with(Analyzer.KEEP_BETA, keepBeta)
                .with(Analyzer.UNSURE_BELOW, unsureBelow)
                .with(Analyzer.UNIVERSAL, writeUniversal)
                .withPlain(
                    ParserSettings.PROBABILITIES, writeParse ? probabilities : Boolean.FALSE));
    modelLanguage = analyzer.language().code();
    boolean lemmas = writeLemma && options().keeps(StoredLayer.LEMMAS);
    stage = new CasStage(new AnalysisStage(analyzer, lemmas, writeParse), getClass(), options());
  }

  @Override
  public void process(JCas cas) {
    requireLanguage(modelLanguage, cas);
    stage.run(cas);
  }
}
