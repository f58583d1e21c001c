package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.Analysis;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.GivenTags;
import io.lexicat.ccg.Category;
import io.lexicat.logic.Perfects;
import io.lexicat.network.Network;
import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.Lemmatizer;
import io.lexicat.type.CcgParse;
import io.lexicat.type.Supertags;
import io.lexicat.ud.UdTree;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.InputLayers;
import io.lexicat.uima.cas.Layer;
import io.lexicat.uima.cas.ParseReader;
import io.lexicat.uima.cas.PosLayer;
import io.lexicat.uima.cas.SupertagLayer;
import io.lexicat.uima.cas.Tagsets;
import io.lexicat.uima.cas.UniversalLayer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** Runs a network once over each sentence, and writes what the stage annotators write. */
@ResourceMetaData(
    name = "Lexicat Analyzer",
    description =
        "Gives POS tags, lemmas, CCG categories, a derivation and dependencies to each sentence, from"
            + " one pass of a network. Layers that a sentence has are kept, and given categories are used.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {
      TypeNames.POS,
      TypeNames.POS_ALTERNATIVES,
      TypeNames.LEMMA,
      TypeNames.SUPERTAGS,
      TypeNames.PARSE,
      TypeNames.NODE,
      TypeNames.DEPENDENCY,
      TypeNames.CONSTITUENT,
      TypeNames.BASIC_DEPENDENCY
    })
public final class LexicatAnalyzer extends ParsingAnnotator {

  /** Whether to give confidences: {@link ParserSettings#PROBABILITIES}. */
  public static final String PARAM_PROBABILITIES = LexicatParser.PARAM_PROBABILITIES;

  @ConfigurationParameter(name = PARAM_PROBABILITIES, mandatory = false)
  private @Nullable Boolean probabilities;

  /** How many supertags a token gets: {@link Analyzer#KEEP_BETA}. */
  public static final String PARAM_KEEP_BETA = LexicatParser.PARAM_KEEP_BETA;

  @ConfigurationParameter(name = PARAM_KEEP_BETA, defaultValue = "0.01")
  private double keepBeta;

  /** Which sentences {@code fast} hands to {@code accurate}: {@link Analyzer#UNSURE_BELOW}. */
  public static final String PARAM_UNSURE_BELOW = "unsureBelow";

  @ConfigurationParameter(name = PARAM_UNSURE_BELOW, defaultValue = "0")
  private double unsureBelow;

  /** Whether to write lemmas. */
  public static final String PARAM_WRITE_LEMMA = ComponentParameters.PARAM_WRITE_LEMMA;

  @ConfigurationParameter(
      name = PARAM_WRITE_LEMMA,
      defaultValue = "true",
      description = "Whether to give a lemma to each token that has none.")
  private boolean writeLemma;

  /** Whether to write the parse, or only its tags. */
  public static final String PARAM_WRITE_PARSE = "writeParse";

  @ConfigurationParameter(
      name = PARAM_WRITE_PARSE,
      defaultValue = "true",
      description =
          "Whether to store derivations and dependencies. Without them, a token's first supertag is that of the best derivation.")
  private boolean writeParse;

  /** Whether to write Universal Dependencies: {@link Analyzer#UNIVERSAL}. */
  public static final String PARAM_WRITE_UNIVERSAL = "writeUniversal";

  @ConfigurationParameter(name = PARAM_WRITE_UNIVERSAL, defaultValue = "false")
  private boolean writeUniversal;

  private Analyzer analyzer;
  private PosTagging posTagging;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    String model =
        hasNamedModel() ? chooseModel(Network.SHIPPED) : Analyzers.defaultModel(getLogger()::warn);
    analyzer =
        Analyzers.named(
            model,
            settings()
                .with(Analyzer.KEEP_BETA, keepBeta)
                .with(Analyzer.UNSURE_BELOW, unsureBelow)
                .with(Analyzer.UNIVERSAL, writeUniversal)
                .withPlain(
                    ParserSettings.PROBABILITIES, writeParse ? probabilities : Boolean.FALSE));
    posTagging =
        new PosTagging(hasModelLocation() ? analyzer.posTags() : List.of(), getLogger()::warn);
  }

  @Override
  boolean writesOwnTree() {
    return super.writesOwnTree() && !writeUniversal;
  }

  @Override
  public void process(JCas cas) {
    requireLanguage(Languages.ENGLISH, cas);
    var document = new Document(cas);
    if (!writeParse || !cas.select(CcgParse.class).isEmpty()) {
      for (CasSentence sentence : CasSentence.required(cas)) {
        if (!sentence.tokens().isEmpty() && (!writeParse || ParseReader.isParsed(sentence))) {
          document.tag(sentence);
        }
      }
    }
    if (writeParse) {
      parseAll(cas, document.pos, document.supertags, document::analyze);
    }
    document.addUniversal();
    document.describeTags();
  }

  /** The layers of the document at hand. */
  private final class Document {
    private final JCas cas;
    private final PosLayer pos;
    private final SupertagLayer supertags;
    private final Map<CasSentence, UdTree> trees = new LinkedHashMap<>();
    private boolean addedPos;
    private boolean addedSupertags;

    Document(JCas cas) {
      this.cas = cas;
      this.pos = new PosLayer(cas);
      this.supertags = new SupertagLayer(cas, TaggerModel.CCG);
    }

    /** Adds the tags that a sentence lacks. The network runs only if it lacks some. */
    void tag(CasSentence sentence) {
      if (!writeUniversal
          && sentence.tokens().stream().allMatch(t -> supertags.has(t) && pos.hasAlternatives(t))) {
        addLemmas(sentence.tokens(), List.of());
      } else {
        analyze(sentence);
      }
    }

    Analysis analyze(CasSentence sentence) {
      List<Token> tokens = sentence.tokens();
      Map<Integer, TagChoices> given = new HashMap<>();
      for (int i = 0; i < tokens.size(); i++) {
        int word = i;
        supertags.choices(tokens.get(i)).ifPresent(choices -> given.put(word, choices));
      }
      Analysis analysis =
          analyzer.analyze(
              sentence.words(),
              new GivenTags(posTagging.given(tokens, pos), given, phrases(sentence)));
      addedPos |= posTagging.fill(tokens, pos, analysis::pos);
      addLemmas(tokens, Perfects.categories(analysis.best().derivation(), analysis.words()));
      analysis.universal().ifPresent(tree -> trees.put(sentence, tree));
      List<TagChoices> kept =
          writeParse
              ? analysis.supertags()
              : analysis.chosenFirst().stream().map(tags -> tags.within(keepBeta)).toList();
      for (int i = 0; i < tokens.size(); i++) {
        if (!given.containsKey(i)) {
          supertags.add(tokens.get(i), kept.get(i));
          addedSupertags = true;
        }
      }
      return analysis;
    }

    /** Takes the tokens' categories, if a derivation is at hand. */
    private void addLemmas(List<Token> tokens, List<Category> categories) {
      for (int i = 0; i < tokens.size(); i++) {
        Token token = tokens.get(i);
        if (writeLemma && keeps(Layer.LEMMAS) && token.getLemma() == null) {
          String tag = pos.required(token).best().label();
          String category = categories.isEmpty() ? "" : categories.get(i).toString();
          InputLayers.setLemma(token, Lemmatizer.english().lemma(token.getText(), tag, category));
        }
      }
    }

    /** Comes last, since it replaces the root that a parse gets. */
    void addUniversal() {
      UniversalLayer.set(cas, trees, LexicatAnalyzer.class);
    }

    void describeTags() {
      Class<?> component = LexicatAnalyzer.class;
      if (addedPos) {
        Tagsets.describe(cas, component, POS.class, "ptb", analyzer.posTags(), Languages.ENGLISH);
      }
      if (addedSupertags && keeps(Layer.ALTERNATIVES)) {
        Tagsets.describe(
            cas,
            component,
            Supertags.class,
            TaggerModel.CCG,
            analyzer.categories(),
            Languages.ENGLISH);
      }
    }
  }
}
