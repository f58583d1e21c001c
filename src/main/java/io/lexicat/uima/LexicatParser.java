package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.Analysis;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.ParserStage;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.PosLayer;
import io.lexicat.uima.cas.SupertagLayer;
import java.util.List;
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

  /** How many supertags a token keeps: {@link Analyzer#KEEP_BETA}. Here the default is all. */
  public static final String PARAM_KEEP_BETA = "keepBeta";

  @ConfigurationParameter(name = PARAM_KEEP_BETA, defaultValue = "0")
  private double keepBeta;

  private ParserStage parser;
  private boolean warned;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    parser =
        new ParserStage(
            Analyzers.parserModel(chooseModel(ParserModel.SHIPPED)),
            settings()
                .with(ParserSettings.PROBABILITIES, probabilities)
                .with(Analyzer.KEEP_BETA, keepBeta));
  }

  @Override
  public void process(JCas cas) {
    if (!parser.isForAnyLanguage()) {
      requireLanguage(Languages.ENGLISH, cas);
    }
    PosLayer pos = new PosLayer(cas);
    SupertagLayer supertags = new SupertagLayer(cas, TaggerModel.CCG);
    var respelt = new SupertagLayer(cas, TaggerModel.PROLOG_CCG);
    for (Token token : cas.select(Token.class).asList()) {
      if (!supertags.has(token) && respelt.has(token)) {
        supertags.add(token, ParserStage.respelt(respelt.required(token)));
        respelt.remove(token);
      }
    }
    parseAll(cas, pos, supertags, sentence -> parse(sentence, pos, supertags));
  }

  private Analysis parse(CasSentence sentence, PosLayer pos, SupertagLayer supertags) {
    List<Token> tokens = sentence.tokens();
    List<TagChoices> categories = tokens.stream().map(supertags::required).toList();
    Analysis analysis =
        parser.parse(
            new TaggerInput(
                sentence.words(),
                tokens.stream()
                    .map(token -> pos.choices(token).orElse(ParserStage.UNKNOWN_POS))
                    .toList()),
            categories,
            phrases(sentence));
    if (!warned && analysis.status() == ParseStatus.PARTIAL && parser.wantsMoreThan(categories)) {
      warned = true;
      getLogger()
          .warn(
              "The parser's widest level is wider than the supertags that it is given. Give LexicatSupertagger the same parserModelLocation and levels.");
    }
    for (int i = 0; i < tokens.size(); i++) {
      supertags.retain(tokens.get(i), analysis.supertags().get(i));
    }
    return analysis;
  }
}
