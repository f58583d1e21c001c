package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.ClassicParser;
import io.lexicat.document.ParseStage;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.tag.TaggerModel;
import io.lexicat.uima.cas.CasStage;
import io.lexicat.uima.cas.SupertagLayer;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;

/** Gives each sentence a CCG derivation and its predicate-argument dependencies. */
@ResourceMetaData(
    name = "Lexicat CCG Parser",
    description =
        "Gives a CCG derivation and its predicate-argument dependencies to each sentence that has"
            + " none, from the supertags of its tokens.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.SUPERTAGS},
    outputs = {
      TypeNames.PARSE,
      TypeNames.NODE,
      TypeNames.DEPENDENCY,
      TypeNames.CONSTITUENT,
      TypeNames.BASIC_DEPENDENCY
    })
public final class LexicatParser extends ParsingAnnotator {
  /** Whether dependencies get probabilities: {@link ParserSettings#PROBABILITIES}. */
  public static final String PARAM_PROBABILITIES = "probabilities";

  @ConfigurationParameter(name = PARAM_PROBABILITIES, defaultValue = "false")
  private boolean probabilities;

  /** How many supertags a token keeps: {@link Analyzer#KEEP_BETA}. */
  public static final String PARAM_KEEP_BETA = "keepBeta";

  @ConfigurationParameter(name = PARAM_KEEP_BETA, defaultValue = "0.01")
  private double keepBeta;

  private ClassicParser parser;
  private CasStage stage;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    parser =
        new ClassicParser(
            Analyzers.parserModel(chooseModel(ParserModel.SHIPPED)),
            settings()
                .with(ParserSettings.PROBABILITIES, probabilities)
                .with(Analyzer.KEEP_BETA, keepBeta));
    stage = new CasStage(new ParseStage(parser), getClass(), options());
  }

  @Override
  public void process(JCas cas) {
    if (!parser.isForAnyLanguage()) {
      requireLanguage(ParserModel.LANGUAGE.code(), cas);
    }
    SupertagLayer supertags = new SupertagLayer(cas, TaggerModel.CCG);
    var respelt = new SupertagLayer(cas, TaggerModel.PROLOG_CCG);
    for (Token token : cas.select(Token.class).asList()) {
      if (!supertags.has(token) && respelt.has(token)) {
        supertags.add(token, ClassicParser.respelt(respelt.required(token)));
        respelt.remove(token);
      }
    }
    stage.run(cas);
  }
}
