package io.lexicat.uima;

import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;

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

  private TaggerModel model;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requireBeta(beta);
    model = Taggers.loadSupertagger(chooseModel(Taggers.SHIPPED_CCG));
    logTagSet(model);
  }

  @Override
  public void process(JCas cas) {
    requireLanguage(model.language(), cas);
    Supertagging.fill(cas, getClass(), model, hasModelLocation(), Supertagging.within(model, beta));
  }
}
