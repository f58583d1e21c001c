package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.Analysis;
import io.lexicat.base.DocumentProgress;
import io.lexicat.base.Settings;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.dependency.HeadLink;
import io.lexicat.parse.ParserSettings;
import io.lexicat.text.Span;
import io.lexicat.type.CcgParse;
import io.lexicat.uima.cas.BasicDependencies;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.Documents;
import io.lexicat.uima.cas.Layer;
import io.lexicat.uima.cas.ParseReader;
import io.lexicat.uima.cas.ParseWriter;
import io.lexicat.uima.cas.PosLayer;
import io.lexicat.uima.cas.SupertagLayer;
import io.lexicat.uima.cas.Tagsets;
import io.lexicat.uima.cas.TreeLayers;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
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
              + Layer.NAMES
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

  private Set<Layer> kept = EnumSet.allOf(Layer.class);

  ParsingAnnotator() {}

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    kept = layers == null ? EnumSet.allOf(Layer.class) : Layer.named(List.of(layers));
  }

  final boolean keeps(Layer layer) {
    return kept.contains(layer);
  }

  /** Whether the basic dependencies are those of the derivation's heads. */
  boolean writesOwnTree() {
    return writeDependency && keeps(Layer.BASIC_DEPENDENCIES);
  }

  /** The ranges of the sentence's tokens that must be constituents. */
  final List<Span> phrases(CasSentence sentence) {
    JCas cas = sentence.annotation().getJCas();
    return Stream.ofNullable(constituentTypes)
        .flatMap(Stream::of)
        .flatMap(name -> sentence.ranges(Documents.annotationType(cas, name)).stream())
        .toList();
  }

  /** What the parameters change in a model's own settings. */
  final Settings settings() {
    return Settings.NONE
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

  /** Analyses each sentence that has no parse, and stores its parses. */
  final void parseAll(
      JCas cas, PosLayer pos, SupertagLayer supertags, Function<CasSentence, Analysis> analyzer) {
    ParseWriter writer = new ParseWriter(cas, kept);
    // A search of an index that is growing costs as much as a parse, so a bare text is spared them.
    boolean bare =
        cas.select(CcgParse.class).isEmpty()
            && cas.select(Dependency.class).isEmpty()
            && cas.select(Constituent.class).isEmpty();
    int done = 0;
    for (CasSentence sentence : CasSentence.required(cas)) {
      DocumentProgress.reached(
          (double) sentence.annotation().getBegin() / Math.max(1, Documents.text(cas).length()));
      boolean untouched = bare && sentence.annotation().getBegin() >= done;
      done = Math.max(done, sentence.annotation().getEnd());
      if (!untouched && ParseReader.isParsed(sentence)) {
        if (writeConstituent || writeDependency) {
          ParseReader.parses(sentence).stream()
              .findFirst()
              .ifPresent(best -> addTrees(sentence, best.derivation(), false));
        }
      } else if (sentence.tokens().isEmpty()) {
        writer.addEmpty(sentence);
      } else {
        Analysis analysis = analyzer.apply(sentence);
        if (!untouched) {
          writer.removeLean(sentence);
        }
        int rank = 0;
        for (AnalysedParse parse : analysis.parses()) {
          writer.add(sentence, parse, ++rank, analysis.level().beta());
        }
        writer.addRoot(sentence, analysis.best().derivation(), untouched);
        addTrees(sentence, analysis.best().derivation(), untouched);
        if (!keeps(Layer.ALTERNATIVES)) {
          thin(sentence, analysis.best().derivation(), pos, supertags);
        }
      }
    }
    if (writesOwnTree() && !cas.select(Dependency.class).isEmpty()) {
      Tagsets.describe(
          cas, getClass(), Dependency.class, "lexicat", HeadLink.LABELS, Languages.ENGLISH);
    }
  }

  private void thin(CasSentence sentence, Derivation best, PosLayer pos, SupertagLayer supertags) {
    for (Derivation.Leaf leaf : best.leaves()) {
      Token token = sentence.tokens().get(leaf.index());
      pos.removeAlternatives(token);
      if (keeps(Layer.CATEGORIES)) {
        supertags.setOnly(token, leaf.category());
      } else {
        supertags.remove(token);
      }
    }
  }

  private void addTrees(CasSentence sentence, Derivation best, boolean untouched) {
    if (writeConstituent
        && keeps(Layer.CONSTITUENTS)
        && (untouched || !TreeLayers.hasConstituents(sentence))) {
      TreeLayers.addConstituents(sentence, best);
    }
    if (writesOwnTree() && (untouched || !BasicDependencies.exist(sentence))) {
      BasicDependencies.add(sentence.tokens(), HeadLink.of(best));
    }
  }
}
