package io.lexicat.uima;

import io.lexicat.realize.RealizerSettings;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.text.English;
import io.lexicat.uima.cas.LfLayer;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;

/** Proposes CCG categories for the nodes of logical forms. */
@ResourceMetaData(
    name = "Lexicat Hypertagger",
    description =
        "Gives likely POS tags and CCG categories to each node of a logical form that has none.")
@TypeCapability(inputs = TypeNames.LF_ITEM, outputs = TypeNames.HYPERTAG)
public final class LexicatHypertagger extends ModelAnnotator {
  public static final String PARAM_BETA = "beta";

  @ConfigurationParameter(
      name = PARAM_BETA,
      defaultValue = "" + RealizerSettings.WIDEST_BETA,
      description = "Keeps the categories whose probability is within this factor of the best.")
  private double beta;

  private Hypertagger hypertagger;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requireBeta(beta);
    hypertagger = Hypertagger.load(chooseModel(Hypertagger.SHIPPED));
  }

  @Override
  public void process(JCas cas) {
    requireLanguage(English.CODE, cas);
    LfLayer.hypertag(cas, hypertagger, beta);
  }
}
