package io.lexicat.uima;

import io.lexicat.base.LexicatException;
import io.lexicat.uima.cas.Languages;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * An annotator that chooses its model as DKPro's do: a location beats language and variant, and
 * those beat the document's language.
 */
public abstract class ModelAnnotator extends JCasAnnotator_ImplBase {
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      mandatory = false,
      description = Languages.PARAMETER_DESCRIPTION)
  private @Nullable String language;

  public static final String PARAM_VARIANT = ComponentParameters.PARAM_VARIANT;

  @ConfigurationParameter(
      name = PARAM_VARIANT,
      mandatory = false,
      description = "The name of a shipped model, in place of the component's own.")
  private @Nullable String variant;

  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(
      name = PARAM_MODEL_LOCATION,
      mandatory = false,
      description =
          "A model's path, or its file: or classpath: location. It beats language and variant.")
  private @Nullable String modelLocation;

  ModelAnnotator() {}

  /** The name or location of the model to load. */
  final String chooseModel(String shipped) {
    return modelLocation != null ? modelLocation : variant != null ? variant : shipped;
  }

  /** Whether the user has named a model, by its location or as a variant. */
  final boolean hasNamedModel() {
    return modelLocation != null || variant != null;
  }

  /** Refuses a document that is not in the model's language, unless the user chose the model. */
  final void requireLanguage(String modelLanguage, JCas cas) {
    if (modelLocation == null && (variant == null || language != null)) {
      Languages.require(
          modelLanguage,
          language,
          cas,
          "set the modelLocation of " + getClass().getSimpleName() + " to a model for it");
    }
    Languages.warnIfForeign(modelLanguage, cas);
  }

  /** Refuses a β that is no ratio of probabilities. */
  final void requireBeta(double beta) {
    if (!(beta >= 0 && beta <= 1)) {
      throw new LexicatException(
          getClass().getSimpleName() + ": beta is " + beta + "; give a number from 0 to 1");
    }
  }
}
