package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.base.LexicatException;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.maxent.weights.TagSet;
import io.lexicat.tag.policy.Kept;
import io.lexicat.tag.policy.Policies;
import io.lexicat.tag.policy.Policy;
import io.lexicat.tag.policy.PolicyModel;
import io.lexicat.text.Japanese;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Gives supertags to each token that has none.
 *
 * @param tagging chooses which of each token's tags to keep
 */
public record SupertagStage(TokenTagger tagger, Function<TaggerInput, List<Kept>> tagging)
    implements SentenceStage {
  /** What a text without spaces between its words is told. */
  public static final String UNTOKENIZED =
      "Japanese input must come tokenized, and this is raw text; put spaces between its words, as MeCab does with -O wakati, or add a Japanese segmenter";

  private static final double USUAL_BUDGET = 2;

  /** Keeps the tags whose probability is within a factor β of the best one's. */
  public static SupertagStage within(TokenTagger tagger, double beta) {
    return new SupertagStage(tagger, tokens -> tagger.within(tokens, beta));
  }

  /**
   * Keeps the tags that a policy chooses.
   *
   * @param policy its name; without one, the policy that was most accurate within the budget
   * @param budget the mean number of tags for a word
   * @param learnt what {@code train policies} wrote, unless the model comes with its own
   * @param filter whether to drop a tag whose argument no word on the proper side can head
   */
  public static SupertagStage byPolicy(
      String model,
      @Nullable String policy,
      @Nullable Double budget,
      @Nullable String learnt,
      boolean filter) {
    TokenTagger tagger = TokenTagger.loadSupertagger(model);
    if (learnt != null) {
      // A file for another model is refused even if this policy does not need it.
      PolicyModel.load(learnt, model);
    }
    String name =
        policy != null
            ? policy
            : PolicyModel.load(learnt, model)
                .bestWithin(budget == null ? USUAL_BUDGET : budget)
                .name();
    LoggerFactory.getLogger(SupertagStage.class).info("The policy is {}", name);
    var policies = new Policies(tagger.model(), () -> PolicyModel.load(learnt, model).confusions());
    Policy chosen = filter ? policies.filtered(policies.named(name)) : policies.named(name);
    return new SupertagStage(tagger, tokens -> tagger.keep(tokens, chosen));
  }

  @Override
  public Signature signature() {
    TaggerModel model = tagger.model();
    var tags = new TagSet(Layer.SUPERTAGS, model.formalism(), model.tagSet(), model.language());
    return new Signature(
        model.needsPos() ? Set.of(Layer.POS) : Set.of(), Set.of(Layer.SUPERTAGS), List.of(tags));
  }

  @Override
  public AnalysedSentence apply(AnalysedSentence sentence) {
    if (tagger.language().needsTokens()
        && Japanese.untokenized(sentence.words())
            .filter(token -> tagger.model().seenWith(token).isEmpty())
            .isPresent()) {
      throw new LexicatException(sentence.document() + ": " + UNTOKENIZED);
    }
    if (sentence.tokens().stream().noneMatch(token -> token.supertags().isEmpty())) {
      return sentence;
    }
    List<Kept> kept = tagging.apply(new TaggerInput(sentence.words(), pos(sentence)));
    List<AnalysedToken> tokens = new ArrayList<>();
    for (AnalysedToken token : sentence.tokens()) {
      Kept own = kept.get(tokens.size());
      tokens.add(
          token.supertags().isEmpty() ? token.withSupertags(own.tags(), own.tagClass()) : token);
    }
    return sentence.with(tokens);
  }

  /** A model that the user trained may have POS tags of any tag set. */
  private List<TagChoices> pos(AnalysedSentence sentence) {
    return sentence.tokens().stream()
        .filter(any -> tagger.model().needsPos())
        .map(
            token ->
                tagger.usersModel()
                    ? Requirements.pos(sentence, token)
                    : Requirements.pos(sentence, token, tagger.language()))
        .toList();
  }
}
