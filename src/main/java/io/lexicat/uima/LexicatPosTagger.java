package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.tag.PennTags;
import io.lexicat.tag.PosSpelling;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.PosLayer;
import io.lexicat.uima.cas.Tagsets;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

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

  private TaggerModel model;
  private Set<String> tagSet;
  private boolean warned;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requireBeta(beta);
    model = Taggers.load(chooseModel(Taggers.SHIPPED_POS), TaggerModel.POS);
    tagSet = Set.copyOf(model.tagSet());
    logTagSet(model);
  }

  @Override
  public void process(JCas cas) {
    requireLanguage(model.language(), cas);
    PosLayer layer = new PosLayer(cas);
    boolean tagged = false;
    for (CasSentence sentence : CasSentence.required(cas)) {
      List<Token> tokens = sentence.tokens();
      boolean foreign = isOfAnotherTagSet(tokens);
      Predicate<Token> needsTag =
          token -> (foreign || !isUsable(token.getPosValue())) && !layer.hasAlternatives(token);
      if (tokens.stream().anyMatch(needsTag)) {
        if (foreign && !warned) {
          warned = true;
          getLogger()
              .warn(
                  "The given POS tags are not the Penn Treebank's. They are kept, and Lexicat reads its own.");
        }
        List<TagChoices> choices =
            ForeignTokens.pos(sentence.words(), model, hasModelLocation(), beta);
        for (int i = 0; i < tokens.size(); i++) {
          if (needsTag.test(tokens.get(i))) {
            layer.add(tokens.get(i), choices.get(i));
          }
        }
        tagged = true;
      }
    }
    if (tagged) {
      String name = model.language().equals(Languages.ENGLISH) ? "ptb" : model.formalism();
      Tagsets.describe(cas, getClass(), POS.class, name, model);
    }
  }

  private boolean isUsable(@Nullable String given) {
    return given != null
        && (PennTags.contains(given) || (hasModelLocation() && tagSet.contains(given)));
  }

  /** Tag sets share names and not their meanings, so one tag in a sentence speaks for them all. */
  private boolean isOfAnotherTagSet(List<Token> tokens) {
    return tokens.stream()
        .map(Token::getPosValue)
        .anyMatch(
            given ->
                given != null
                    && !isUsable(given)
                    && !isUsable(PosSpelling.penn(given))
                    && given.chars().anyMatch(Character::isLetter));
  }
}
