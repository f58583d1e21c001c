package io.lexicat.uima;

import io.lexicat.base.LexicatException;
import io.lexicat.document.SupertagStage;
import io.lexicat.tag.policy.Policies;
import io.lexicat.tag.registry.Taggers;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Gives each token the set of supertags that a policy chooses. */
@ResourceMetaData(
    name = "Lexicat Multitagger",
    description =
        "Gives a set of supertags, chosen by a policy or to meet a budget, to each token that has none in the model's formalism.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.SUPERTAGS)
public final class LexicatMultitagger extends TaggerAnnotator {

  public static final String PARAM_POLICY = "policy";

  @ConfigurationParameter(
      name = PARAM_POLICY,
      mandatory = false,
      description = "The policy, in place of a budget. One of " + Policies.FORMS + ".")
  private @Nullable String policy;

  public static final String PARAM_BUDGET = "budget";

  @ConfigurationParameter(
      name = PARAM_BUDGET,
      mandatory = false,
      description =
          "The mean number of tags for a word. The policy that was most accurate within it is used. Without a policy the default is 2.")
  private @Nullable Double budget;

  public static final String PARAM_POLICIES_LOCATION = "policiesLocation";

  @ConfigurationParameter(
      name = PARAM_POLICIES_LOCATION,
      mandatory = false,
      description =
          "What `lexicat train policies` learnt for the model. The models en and ltag come with theirs.")
  private @Nullable String policiesLocation;

  public static final String PARAM_ARGUMENT_FILTER = "argumentFilter";

  @ConfigurationParameter(
      name = PARAM_ARGUMENT_FILTER,
      defaultValue = "false",
      description =
          "Whether to drop a tag that needs an argument which no word on the proper side can head.")
  private boolean argumentFilter;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (policy != null && budget != null) {
      throw new LexicatException("LexicatMultitagger: it has both a policy and a budget; give one");
    }
    SupertagStage stage =
        SupertagStage.byPolicy(
            chooseModel(Taggers.SHIPPED_CCG), policy, budget, policiesLocation, argumentFilter);
    use(stage.tagger().model(), stage);
  }

  @Override
  public void process(JCas cas) {
    tag(cas);
  }
}
