package io.lexicat.uima;

import io.lexicat.analysis.TaggerStage;
import io.lexicat.base.LexicatException;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.policy.Policies;
import io.lexicat.tag.policy.Policy;
import io.lexicat.tag.policy.PolicyModel;
import io.lexicat.tag.registry.Taggers;
import java.util.function.Supplier;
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
  private static final double DEFAULT_BUDGET = 2;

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

  private TaggerStage tagger;
  private Policy chosen;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (policy != null && budget != null) {
      throw new LexicatException("LexicatMultitagger: it has both a policy and a budget; give one");
    }
    String location = chooseModel(Taggers.SHIPPED_CCG);
    tagger = TaggerStage.loadSupertagger(location);
    TaggerModel model = tagger.model();
    Supplier<PolicyModel> learnt = () -> PolicyModel.load(policiesLocation, location);
    if (policiesLocation != null) {
      // A file for another model is refused even if this policy does not need it.
      PolicyModel.load(policiesLocation, location);
    }
    String name =
        policy != null
            ? policy
            : learnt.get().bestWithin(budget == null ? DEFAULT_BUDGET : budget).name();
    var policies = new Policies(model, () -> learnt.get().confusions());
    chosen = argumentFilter ? policies.filtered(policies.named(name)) : policies.named(name);
    getLogger().info("The policy is {}", name);
    logTagSet(model);
  }

  @Override
  public void process(JCas cas) {
    requireLanguage(tagger.model().language(), cas);
    Supertagging.fill(
        cas, getClass(), tagger.model(), hasModelLocation(), tokens -> tagger.keep(tokens, chosen));
  }
}
