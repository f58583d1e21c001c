package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.base.LexicatException;
import io.lexicat.document.Stage;
import io.lexicat.document.SupertagStage;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.Language;
import io.lexicat.text.Scripts;
import io.lexicat.uima.cas.CasStage;
import io.lexicat.uima.cas.Documents;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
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

  @SuppressWarnings("NullAway.Init")
  private TaggerModel model;

  @SuppressWarnings("NullAway.Init")
  private CasStage stage;

  TaggerAnnotator() {}

  /** Is called once, when the annotator starts. */
  final void use(TaggerModel loaded, Stage tagging) {
    model = loaded;
    stage = new CasStage(tagging, getClass());
    if (printTagSet) {
      getLogger().info("{} tags: {}", model.tagSet().size(), String.join(" ", model.tagSet()));
    }
  }

  final void tag(JCas cas) {
    requireLanguage(model.language(), cas);
    if (Language.of(model.language()).needsTokens()
        && cas.select(Token.class).isEmpty()
        && Documents.text(cas).codePoints().anyMatch(Scripts::isJapanese)) {
      throw new LexicatException(Documents.name(cas) + ": " + SupertagStage.UNTOKENIZED);
    }
    stage.run(cas);
  }
}
