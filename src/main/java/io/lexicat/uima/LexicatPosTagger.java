package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import io.lexicat.analysis.TaggerStage;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.PosLayer;
import io.lexicat.uima.cas.Tagsets;
import java.util.List;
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

  private TaggerStage tagger;
  private PosTagging tagging;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requireBeta(beta);
    tagger = TaggerStage.load(chooseModel(Taggers.SHIPPED_POS), TaggerModel.POS);
    TaggerModel model = tagger.model();
    tagging = new PosTagging(hasModelLocation() ? model.tagSet() : List.of(), getLogger()::warn);
    logTagSet(model);
  }

  @Override
  public void process(JCas cas) {
    TaggerModel model = tagger.model();
    requireLanguage(model.language(), cas);
    PosLayer layer = new PosLayer(cas);
    boolean tagged = false;
    for (CasSentence sentence : CasSentence.required(cas)) {
      tagged |=
          tagging.fill(
              sentence.tokens(), layer, () -> tagger.tag(TaggerInput.of(sentence.words()), beta));
    }
    if (tagged) {
      String name = model.language().equals(Languages.ENGLISH) ? "ptb" : model.formalism();
      Tagsets.describe(cas, getClass(), POS.class, name, model);
    }
  }
}
