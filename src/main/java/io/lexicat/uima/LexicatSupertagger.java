package io.lexicat.uima;

import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.base.Settings;
import io.lexicat.document.SupertagStage;
import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.registry.Taggers;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Gives each token its likely supertags. */
@ResourceMetaData(
    name = "Lexicat Supertagger",
    description =
        "Gives the likely supertags, with their probabilities, to each token that has none in the"
            + " model's formalism.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = {TypeNames.SUPERTAGS, TypeNames.MULTIWORD_ENTRY})
public final class LexicatSupertagger extends TaggerAnnotator {
  @ConfigurationParameter(
      name = PARAM_BETA,
      defaultValue = "" + ParserSettings.WIDEST_BETA,
      description =
          "Keeps the tags whose probability is within this factor of the best tag's. The default"
              + " is the widest level that the parser tries.")
  private double beta;

  /** The model of the parser that follows, whose widest level then stands in for {@code beta}. */
  public static final String PARAM_PARSER_MODEL_LOCATION = "parserModelLocation";

  @ConfigurationParameter(
      name = PARAM_PARSER_MODEL_LOCATION,
      mandatory = false,
      description =
          "The model of the parser that follows. If it is given, or levels are, that parser's widest level stands in for beta.")
  private @Nullable String parserModelLocation;

  /** The levels of the parser that follows: {@link ParserSettings#LEVELS}. */
  public static final String PARAM_LEVELS = ParsingAnnotator.PARAM_LEVELS;

  @ConfigurationParameter(name = PARAM_LEVELS, mandatory = false)
  private String @Nullable [] levels;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requireBeta(beta);
    if (levels != null) {
      beta = ParserSettings.widestBeta(Settings.NONE.withPlain(ParserSettings.LEVELS, levels));
    } else if (parserModelLocation != null) {
      beta =
          ParserSettings.widestBeta(ParserSettings.of(Analyzers.parserModel(parserModelLocation)));
    }
    TokenTagger tagger = TokenTagger.loadSupertagger(chooseModel(Taggers.SHIPPED_CCG));
    use(tagger.model(), SupertagStage.within(tagger, beta));
  }

  @Override
  public void process(JCas cas) {
    tag(cas);
  }
}
