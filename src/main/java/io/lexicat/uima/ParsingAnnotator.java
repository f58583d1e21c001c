package io.lexicat.uima;

import io.lexicat.analysis.Analyzer;
import io.lexicat.base.Settings;
import io.lexicat.parse.ParserSettings;
import io.lexicat.uima.cas.CasOptions;
import io.lexicat.uima.cas.StoredLayer;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** An annotator that fills a chart and stores its parses. */
public abstract class ParsingAnnotator extends ModelAnnotator {

  /** When to skip a sentence: {@link ParserSettings#MAX_LENGTH}. */
  public static final String PARAM_MAX_SENTENCE_LENGTH =
      ComponentParameters.PARAM_MAX_SENTENCE_LENGTH;

  @ConfigurationParameter(name = PARAM_MAX_SENTENCE_LENGTH, defaultValue = "0")
  private int maxSentenceLength;

  /** How many parses to store: {@link ParserSettings#NBEST}. */
  public static final String PARAM_NBEST = "nbest";

  @ConfigurationParameter(name = PARAM_NBEST, defaultValue = "1")
  private int nbest;

  /** What counts as a full parse: {@link ParserSettings#ROOTS}. */
  public static final String PARAM_ROOTS = "roots";

  @ConfigurationParameter(name = PARAM_ROOTS, mandatory = false)
  private String @Nullable [] roots;

  /** How many categories to try: {@link ParserSettings#LEVELS}. */
  public static final String PARAM_LEVELS = "levels";

  @ConfigurationParameter(name = PARAM_LEVELS, mandatory = false)
  private String @Nullable [] levels;

  /** The order of the levels: {@link ParserSettings#STRATEGY}. */
  public static final String PARAM_STRATEGY = "strategy";

  @ConfigurationParameter(name = PARAM_STRATEGY, defaultValue = "few-first")
  private String strategy;

  /** The bound on time and memory: {@link ParserSettings#CHART_LIMIT}. */
  public static final String PARAM_CHART_LIMIT = "chartLimit";

  @ConfigurationParameter(name = PARAM_CHART_LIMIT, defaultValue = "300000")
  private int chartLimit;

  /** The paper's beam: {@link ParserSettings#BEAM}. */
  public static final String PARAM_BEAM = "beam";

  @ConfigurationParameter(name = PARAM_BEAM, defaultValue = "0")
  private double beam;

  /** Which parses to score: {@link ParserSettings#FOREST_BEAM}. */
  public static final String PARAM_FOREST_BEAM = "forestBeam";

  @ConfigurationParameter(name = PARAM_FOREST_BEAM, mandatory = false)
  private @Nullable Double forestBeam;

  /** Whether to keep to the treebank's rules: {@link ParserSettings#SEEN_RULES}. */
  public static final String PARAM_SEEN_RULES = "seenRules";

  @ConfigurationParameter(name = PARAM_SEEN_RULES, defaultValue = "true")
  private boolean seenRules;

  /** Whether Eisner's constraints hold: {@link ParserSettings#NORMAL_FORM}. */
  public static final String PARAM_NORMAL_FORM = "normalForm";

  @ConfigurationParameter(name = PARAM_NORMAL_FORM, defaultValue = "true")
  private boolean normalForm;

  /** Whether to keep the chart between levels: {@link ParserSettings#REPAIR}. */
  public static final String PARAM_REPAIR = "repair";

  @ConfigurationParameter(name = PARAM_REPAIR, defaultValue = "true")
  private boolean repair;

  /** Whether to add the rules for other languages: {@link ParserSettings#VERB_FINAL}. */
  public static final String PARAM_VERB_FINAL = "verbFinal";

  @ConfigurationParameter(name = PARAM_VERB_FINAL, defaultValue = "false")
  private boolean verbFinal;

  /** Whether to leave out the model's weights: {@link ParserSettings#SUPERTAG_SCORED}. */
  public static final String PARAM_SUPERTAG_SCORED = "supertagScored";

  @ConfigurationParameter(name = PARAM_SUPERTAG_SCORED, defaultValue = "false")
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

  /** What to leave in the CAS, for smaller XMI. */
  public static final String PARAM_LAYERS = "layers";

  @ConfigurationParameter(
      name = PARAM_LAYERS,
      mandatory = false,
      description =
          "The layers to leave in the CAS: any of "
              + StoredLayer.NAMES
              + "; or lean for categories and dependencies. Tokens and POS tags always stay. The default is all.")
  private String @Nullable [] layers;

  /** The spans that the parse must respect. */
  public static final String PARAM_CONSTITUENT_TYPES = "constituentTypes";

  @ConfigurationParameter(
      name = PARAM_CONSTITUENT_TYPES,
      mandatory = false,
      description =
          "The full or short names of types, such as NamedEntity, whose annotations must be constituents of the parse.")
  private String @Nullable [] constituentTypes;

  /** Whether to write function tags and understood subjects: {@link Analyzer#ROLES}. */
  public static final String PARAM_WRITE_ROLES = "writeRoles";

  @ConfigurationParameter(name = PARAM_WRITE_ROLES, defaultValue = "false")
  private boolean writeRoles;

  ParsingAnnotator() {}

  final CasOptions options() {
    return CasOptions.of(
            layers == null ? null : List.of(layers),
            false,
            constituentTypes == null ? null : List.of(constituentTypes))
        .withTrees(writeConstituent, writeDependency);
  }

  /** What the parameters change in a model's own settings. */
  final Settings settings() {
    return Settings.NONE
        .with(Analyzer.ROLES, writeRoles)
        .withPlain(ParserSettings.LEVELS, levels)
        .withPlain(ParserSettings.FOREST_BEAM, forestBeam)
        .withPlain(ParserSettings.MAX_LENGTH, maxSentenceLength)
        .withPlain(ParserSettings.NBEST, nbest)
        .withPlain(ParserSettings.ROOTS, roots)
        .withPlain(ParserSettings.STRATEGY, strategy)
        .withPlain(ParserSettings.CHART_LIMIT, chartLimit)
        .withPlain(ParserSettings.BEAM, beam)
        .withPlain(ParserSettings.SEEN_RULES, seenRules)
        .withPlain(ParserSettings.NORMAL_FORM, normalForm)
        .withPlain(ParserSettings.REPAIR, repair)
        .withPlain(ParserSettings.VERB_FINAL, verbFinal)
        .withPlain(ParserSettings.SUPERTAG_SCORED, supertagScored);
  }
}
