package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.acquire.Proposal;
import io.lexicat.acquire.Proposer;
import io.lexicat.base.FileNames;
import io.lexicat.base.LexicatException;
import io.lexicat.format.corpus.Lexicons;
import io.lexicat.hpsg.Lexemes;
import io.lexicat.hpsg.Lexicon;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.Language;
import io.lexicat.type.TypeProposal;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.Languages;
import io.lexicat.uima.cas.SupertagLayer;
import java.util.Arrays;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** Proposes lexical types for the words that a grammar's lexicon lacks. */
@ResourceMetaData(
    name = "Lexicat Type Proposer",
    description =
        "Proposes lexical types, from HPSG supertags, for the words that a TDL lexicon lacks.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.SUPERTAGS},
    outputs = TypeNames.TYPE_PROPOSAL)
public final class LexicatTypeProposer extends JCasAnnotator_ImplBase {
  public static final String PARAM_LEXICON_LOCATIONS = "lexiconLocations";

  @ConfigurationParameter(
      name = PARAM_LEXICON_LOCATIONS,
      description =
          "The paths of the lexicon's TDL files or folders, or of columns of a word and its type.")
  private String[] lexiconLocations;

  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      mandatory = false,
      description = Languages.PARAMETER_DESCRIPTION)
  private @Nullable String language;

  public static final String PARAM_THRESHOLD = "threshold";

  @ConfigurationParameter(
      name = PARAM_THRESHOLD,
      defaultValue = "0.05",
      description = "The least probability of a proposal.")
  private double threshold;

  public static final String PARAM_KNOWN_WORDS = "knownWords";

  @ConfigurationParameter(
      name = PARAM_KNOWN_WORDS,
      defaultValue = "false",
      description = "Whether to propose further types for words that the lexicon has.")
  private boolean knownWords;

  private Lexicon lexicon;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (!(threshold >= 0 && threshold <= 1)) {
      throw new LexicatException(
          "LexicatTypeProposer: threshold is " + threshold + "; give a number from 0 to 1");
    }
    lexicon = Lexicons.read(Arrays.stream(lexiconLocations).map(FileNames::ofLocation).toList());
  }

  @Override
  public void process(JCas cas) {
    var layer = new SupertagLayer(cas, TaggerModel.HPSG);
    var proposer = new Proposer(lexicon, Lexemes.of(languageOf(cas)));
    for (CasSentence sentence : CasSentence.required(cas)) {
      if (cas.select(TypeProposal.class).coveredBy(sentence.annotation()).isEmpty()) {
        List<Token> tokens = sentence.tokens();
        for (Proposal proposal :
            proposer.of(sentence.words(), tokens.stream().map(layer::required).toList())) {
          if (proposal.probability() >= threshold && (knownWords || proposal.newWord())) {
            add(cas, proposal, proposal.item().of(tokens));
          }
        }
      }
    }
  }

  /** Where nothing states the language, it is that of the model that gave the tags. */
  private String languageOf(JCas cas) {
    return Languages.stated(language, cas)
        .or(
            () ->
                cas.select(TagsetDescription.class)
                    .filter(tags -> TaggerModel.HPSG.equals(tags.getName()))
                    .findFirst()
                    .map(TagsetDescription::getModelLanguage))
        .orElse(Language.usual().code());
  }

  private static void add(JCas cas, Proposal proposal, List<Token> tokens) {
    var added =
        new TypeProposal(cas, tokens.get(0).getBegin(), tokens.get(tokens.size() - 1).getEnd());
    added.setLexicalType(proposal.item().type());
    added.setStem(String.join(" ", proposal.stems().get(0)));
    added.setProbability(proposal.probability());
    added.setNewWord(proposal.newWord());
    added.addToIndexes();
  }
}
