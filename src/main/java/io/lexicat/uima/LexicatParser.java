package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.HeadLink;
import io.lexicat.format.AnalysedParse;
import io.lexicat.parse.Level;
import io.lexicat.parse.Parse;
import io.lexicat.parse.ParseResult;
import io.lexicat.parse.Parser;
import io.lexicat.parse.ParserModel;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.Strategy;
import io.lexicat.tag.TaggerModel;
import io.lexicat.type.CcgParse;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.ParseReader;
import io.lexicat.uima.cas.ParseWriter;
import io.lexicat.uima.cas.PosLayer;
import io.lexicat.uima.cas.SupertagLayer;
import io.lexicat.uima.cas.Tagsets;
import io.lexicat.uima.cas.TreeLayers;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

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
public final class LexicatParser extends ModelAnnotator {
  /** The Penn Treebank's tag for a word of unknown class: given categories need no POS tags. */
  private static final String UNKNOWN_POS = "XX";

  public static final String PARAM_MAX_SENTENCE_LENGTH =
      ComponentParameters.PARAM_MAX_SENTENCE_LENGTH;

  @ConfigurationParameter(
      name = PARAM_MAX_SENTENCE_LENGTH,
      defaultValue = "0",
      description = "A sentence with more tokens than this is marked skipped. 0 stands for 10,000.")
  private int maxSentenceLength;

  public static final String PARAM_NBEST = "nbest";

  @ConfigurationParameter(
      name = PARAM_NBEST,
      defaultValue = "1",
      description = "The most parses to store for a sentence.")
  private int nbest;

  public static final String PARAM_PROBABILITIES = "probabilities";

  @ConfigurationParameter(
      name = PARAM_PROBABILITIES,
      defaultValue = "false",
      description = "Whether to work out each dependency's probability.")
  private boolean probabilities;

  public static final String PARAM_ROOTS = "roots";

  @ConfigurationParameter(
      name = PARAM_ROOTS,
      mandatory = false,
      description = "The categories that a full parse may have, in place of the treebank's.")
  private String @Nullable [] roots;

  public static final String PARAM_LEVELS = "levels";

  @ConfigurationParameter(
      name = PARAM_LEVELS,
      mandatory = false,
      description =
          "The supertagger's levels, the highest beta first, each a beta or beta:k with the tag dictionary's cut-off. Default: "
              + ParserSettings.LEVELS
              + ".")
  private String @Nullable [] levels;

  public static final String PARAM_STRATEGY = "strategy";

  @ConfigurationParameter(
      name = PARAM_STRATEGY,
      defaultValue = "few-first",
      description =
          "few-first adds categories until a parse is found; many-first removes them until the chart fits.")
  private String strategy;

  public static final String PARAM_CHART_LIMIT = "chartLimit";

  @ConfigurationParameter(
      name = PARAM_CHART_LIMIT,
      defaultValue = "" + ParserSettings.CHART_LIMIT,
      description = "The most entries that a chart may have.")
  private int chartLimit;

  public static final String PARAM_BEAM = "beam";

  @ConfigurationParameter(
      name = PARAM_BEAM,
      defaultValue = "0",
      description =
          "Drops an entry unless its score is within this factor of its cell's best. 0 is no beam.")
  private double beam;

  public static final String PARAM_FOREST_BEAM = "forestBeam";

  @ConfigurationParameter(
      name = PARAM_FOREST_BEAM,
      defaultValue = "" + ParserSettings.FOREST_BEAM,
      description =
          "Scores only the parses whose supertags' probability is within this factor of the likeliest's. 0 scores all.")
  private double forestBeam;

  public static final String PARAM_SEEN_RULES = "seenRules";

  @ConfigurationParameter(
      name = PARAM_SEEN_RULES,
      defaultValue = "true",
      description = "Whether categories combine only as they did in training.")
  private boolean seenRules;

  public static final String PARAM_NORMAL_FORM = "normalForm";

  @ConfigurationParameter(
      name = PARAM_NORMAL_FORM,
      defaultValue = "true",
      description = "Whether Eisner's constraints hold.")
  private boolean normalForm;

  public static final String PARAM_REPAIR = "repair";

  @ConfigurationParameter(
      name = PARAM_REPAIR,
      defaultValue = "true",
      description = "Whether a wider level adds to the chart instead of starting again.")
  private boolean repair;

  public static final String PARAM_SUPERTAG_SCORED = "supertagScored";

  @ConfigurationParameter(
      name = PARAM_SUPERTAG_SCORED,
      defaultValue = "false",
      description =
          "Whether parses are scored by their supertags alone, without the model's weights.")
  private boolean supertagScored;

  public static final String PARAM_WRITE_CONSTITUENT = ComponentParameters.PARAM_WRITE_CONSTITUENT;

  @ConfigurationParameter(
      name = PARAM_WRITE_CONSTITUENT,
      defaultValue = "true",
      description =
          "Whether to add the best parse as a tree of Constituents, where the sentence has none.")
  private boolean writeConstituent;

  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  @ConfigurationParameter(
      name = PARAM_WRITE_DEPENDENCY,
      defaultValue = "true",
      description =
          "Whether to add a tree of basic Dependencies, where the sentence has none. Its labels are not Universal Dependencies.")
  private boolean writeDependency;

  public static final String PARAM_KEEP_BETA = "keepBeta";

  @ConfigurationParameter(
      name = PARAM_KEEP_BETA,
      defaultValue = "0",
      description =
          "After parsing, a token keeps the supertags within this factor of its best, and those that a parse chose. 0 keeps all, which makes XMI twice as large as 0.01 does.")
  private double keepBeta;

  private Parser parser;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    requireBeta(keepBeta);
    ParserSettings settings =
        ParserSettings.DEFAULT
            .withMaxLength(maxSentenceLength)
            .withNbest(nbest)
            .withProbabilities(probabilities)
            .withRoots(ParserSettings.parseRoots(roots == null ? List.of() : List.of(roots)))
            .withStrategy(Strategy.named(strategy))
            .withChartLimit(chartLimit)
            .withBeam(beam)
            .withForestBeam(forestBeam)
            .withSeenRules(seenRules)
            .withNormalForm(normalForm)
            .withRepair(repair)
            .withSupertagScored(supertagScored);
    if (levels != null) {
      settings = settings.withLevels(Stream.of(levels).map(Level::parse).toList());
    }
    parser = Parser.of(ParserModel.load(chooseModel(ParserModel.SHIPPED)), settings);
  }

  @Override
  public void process(JCas cas) {
    requireLanguage(Languages.ENGLISH, cas);
    PosLayer pos = new PosLayer(cas);
    SupertagLayer supertags = new SupertagLayer(cas, TaggerModel.CCG);
    ParseWriter writer = new ParseWriter(cas);
    for (CasSentence sentence : CasSentence.required(cas)) {
      if (ParseReader.isParsed(sentence)) {
        if (writeConstituent || writeDependency) {
          ParseReader.parses(sentence).stream()
              .findFirst()
              .ifPresent(best -> addTrees(sentence, best.derivation()));
        }
        continue;
      }
      if (sentence.tokens().isEmpty()) {
        writer.addEmpty(sentence);
        continue;
      }
      List<String> words = sentence.words();
      ParseResult result =
          parser.parse(
              words,
              sentence.tokens().stream().map(token -> bestPos(token, pos)).toList(),
              sentence.tokens().stream().map(supertags::required).toList());
      int rank = 0;
      for (Parse parse : result.parses()) {
        writer.add(
            sentence,
            AnalysedParse.of(result.status(), parse, words),
            ++rank,
            result.level().beta());
      }
      addTrees(sentence, result.best().derivation());
      if (keepBeta > 0) {
        supertags.trim(
            sentence.tokens(), keepBeta, result.parses().stream().map(Parse::derivation).toList());
      }
    }
    if (writeDependency && !cas.select(CcgParse.class).isEmpty()) {
      Tagsets.describe(
          cas, getClass(), Dependency.class, "lexicat", HeadLink.LABELS, Languages.ENGLISH);
    }
  }

  private void addTrees(CasSentence sentence, Derivation best) {
    if (writeConstituent) {
      TreeLayers.addConstituents(sentence, best);
    }
    if (writeDependency) {
      TreeLayers.addDependencies(sentence, best);
    }
  }

  private static String bestPos(Token token, PosLayer pos) {
    return pos.choices(token).map(choices -> choices.best().label()).orElse(UNKNOWN_POS);
  }
}
