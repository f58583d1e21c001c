package io.lexicat.uima;

import io.lexicat.document.LemmaStage;
import io.lexicat.text.English;
import io.lexicat.uima.cas.CasStage;
import io.lexicat.uima.cas.Languages;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** Gives a lemma to each English token that has none. */
@ResourceMetaData(
    name = "Lexicat Lemmatizer",
    description = "Gives a lemma to each English token that has none, from its Penn Treebank tag.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.LEMMA)
public final class LexicatLemmatizer extends JCasAnnotator_ImplBase {
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      mandatory = false,
      description = Languages.PARAMETER_DESCRIPTION)
  private @Nullable String language;

  @Override
  public void process(JCas cas) {
    Languages.require(
        English.CODE, language, cas, "put a lemmatizer for it in place of LexicatLemmatizer");
    new CasStage(new LemmaStage(English.LANGUAGE), getClass()).run(cas);
  }
}
