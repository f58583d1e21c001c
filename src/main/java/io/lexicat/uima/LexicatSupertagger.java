package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.base.LexicatException;
import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
import io.lexicat.type.Supertags;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.PosLayer;
import io.lexicat.uima.cas.SupertagLayer;
import io.lexicat.uima.cas.Tagsets;
import java.util.List;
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
    outputs = TypeNames.SUPERTAGS)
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
    String location = chooseModel(Taggers.SHIPPED_CCG);
    model = Taggers.load(location);
    if (model.formalism().equals(TaggerModel.POS)) {
      throw new LexicatException(
          location + ": this model gives POS tags; give it to LexicatPosTagger");
    }
    logTagSet(model);
  }

  @Override
  public void process(JCas cas) {
    requireLanguage(model.language(), cas);
    PosLayer pos = new PosLayer(cas);
    SupertagLayer layer = new SupertagLayer(cas, model.formalism());
    boolean tagged = false;
    for (CasSentence sentence : CasSentence.required(cas)) {
      List<Token> tokens = sentence.tokens();
      if (!tokens.stream().allMatch(layer::has)) {
        List<TagChoices> choices = model.tag(input(sentence, pos), beta);
        for (int i = 0; i < tokens.size(); i++) {
          if (!layer.has(tokens.get(i))) {
            layer.add(tokens.get(i), choices.get(i));
          }
        }
        tagged = true;
      }
    }
    if (tagged) {
      Tagsets.describe(cas, getClass(), Supertags.class, model.formalism(), model);
    }
  }

  private TaggerInput input(CasSentence sentence, PosLayer pos) {
    if (!model.needsPos()) {
      return TaggerInput.of(sentence.words());
    }
    // A user's own model may have been trained on any POS tags.
    return new TaggerInput(
        sentence.words(),
        sentence.tokens().stream()
            .map(hasModelLocation() ? pos::required : pos::requiredPenn)
            .toList());
  }
}
