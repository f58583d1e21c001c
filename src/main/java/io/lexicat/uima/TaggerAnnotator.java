package io.lexicat.uima;

import io.lexicat.tag.TaggerModel;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.dkpro.core.api.parameter.ComponentParameters;

/** An annotator that runs a tagger model. */
public abstract class TaggerAnnotator extends ModelAnnotator {
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  @ConfigurationParameter(
      name = PARAM_PRINT_TAGSET,
      defaultValue = "false",
      description = "Whether to log the model's tags when it is loaded.")
  private boolean printTagSet;

  /** The name of the parameter that says how many of a token's tags are kept. */
  public static final String PARAM_BETA = "beta";

  TaggerAnnotator() {}

  final void logTagSet(TaggerModel model) {
    if (printTagSet) {
      getLogger().info("{} tags: {}", model.tagSet().size(), String.join(" ", model.tagSet()));
    }
  }
}
