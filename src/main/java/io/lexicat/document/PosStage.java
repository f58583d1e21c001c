package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.maxent.weights.TagSet;
import java.util.List;
import java.util.Set;

/** Gives POS tags to the tokens that have none which the tagger's model knows. */
public final class PosStage implements SentenceStage {
  private final TokenTagger tagger;
  private final double beta;
  private final GivenPos given;

  /** Keeps the tags whose probability is within a factor β of the best one's. */
  public PosStage(TokenTagger tagger, double beta) {
    this.tagger = tagger;
    this.beta = beta;
    this.given = new GivenPos(tagger.language(), tagger.model().tagSet());
  }

  @Override
  public Signature signature() {
    var tags =
        new TagSet(
            Layer.POS,
            tagger.language().tagSet(),
            tagger.model().tagSet(),
            tagger.model().language());
    return new Signature(Set.of(), Set.of(Layer.POS), List.of(tags));
  }

  @Override
  public AnalysedSentence apply(AnalysedSentence sentence) {
    Set<Integer> usable = given.of(sentence.tokens()).keySet();
    return usable.size() == sentence.tokens().size()
        ? sentence
        : sentence.with(
            given.fill(
                sentence.tokens(), usable, tagger.tag(TaggerInput.of(sentence.words()), beta)));
  }
}
