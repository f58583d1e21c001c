package io.lexicat.uima;

import io.lexicat.analysis.TokenTagger;
import io.lexicat.document.SupertagStage;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.tag.vote.Vote;
import io.lexicat.tag.vote.Voting;
import io.lexicat.uima.cas.CasStage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Gives each token the supertags that several taggers vote for. */
@ResourceMetaData(
    name = "Lexicat Voting Supertagger",
    description =
        "Lets several supertaggers of one tag set vote. A tag's probability is its share of the votes.")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.SUPERTAGS)
public final class LexicatVotingSupertagger extends JCasAnnotator_ImplBase {
  public static final String PARAM_MODEL_LOCATIONS = "modelLocations";

  @ConfigurationParameter(
      name = PARAM_MODEL_LOCATIONS,
      description =
          "The voters' shipped names or locations, or the one model that `lexicat train vote` made of them.")
  private String[] modelLocations;

  public static final String PARAM_VOTING = "voting";

  @ConfigurationParameter(
      name = PARAM_VOTING,
      mandatory = false,
      description =
          "One of equal, accuracy, pairwise, paper-pairwise and union. All but equal and union need a trained vote. The default is a trained vote's own method, and otherwise equal.")
  private @Nullable String voting;

  private CasStage stage;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);

    var vote =
        new TokenTagger(
            Vote.among(
                List.of(modelLocations),
                Stream.of(modelLocations).map(Taggers::loadSupertagger).toList(),
                Optional.ofNullable(voting).map(Voting::named)),
            true);
    stage = new CasStage(SupertagStage.within(vote, 1), getClass());
  }

  @Override
  public void process(JCas cas) {
    stage.run(cas);
  }
}
