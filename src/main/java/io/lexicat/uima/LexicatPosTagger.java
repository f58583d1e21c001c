package io.lexicat.uima;

import io.lexicat.analysis.TokenTagger;
import io.lexicat.document.PosStage;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;

/** Gives each token a part-of-speech tag, and keeps the likely alternatives for the supertagger. */
@ResourceMetaData(
    name = "Lexicat POS Tagger",
    description =
        "Gives a part-of-speech tag to each token that has none, and keeps the likely"
            + " alternatives. A token with a tag of another tag set keeps it, and gets the"
            + " alternatives alone.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {TypeNames.POS, TypeNames.POS_ALTERNATIVES})
public final class LexicatPosTagger extends TaggerAnnotator {
  @ConfigurationParameter(
      name = PARAM_BETA,
      defaultValue = "" + Taggers.POS_BETA,
      description = "Keeps the tags whose probability is within this factor of the best tag's.")
  private double beta;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requireBeta(beta);
    TokenTagger tagger = TokenTagger.load(chooseModel(Taggers.SHIPPED_POS), TaggerModel.POS);
    use(tagger.model(), new PosStage(tagger, beta));
  }

  @Override
  public void process(JCas cas) {
    tag(cas);
  }
}
