package io.lexicat.train;

import io.lexicat.ccg.Derivation;
import io.lexicat.parse.loglinear.TrainingSentence;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerInput;
import java.util.List;

/**
 * A training sentence as taggers that never saw it would tag it.
 *
 * @param input the words with their likely POS tags
 * @param supertags each word's likely supertags, which may lack the right one
 */
record JackknifedSentence(TaggerInput input, List<TagChoices> supertags) {
  TrainingSentence withGold(Derivation derivation) {
    return new TrainingSentence(input.words(), input.bestPos(), supertags, derivation);
  }
}
