package io.lexicat.parse.loglinear;

import io.lexicat.ccg.Derivation;
import io.lexicat.tag.TagChoices;
import java.util.List;

/**
 * A sentence for the parser to learn from.
 *
 * @param pos the best POS tags of a tagger that was not trained on the sentence
 * @param supertags the categories from such a supertagger, which may lack the right ones
 * @param derivation the right derivation
 */
public record TrainingSentence(
    List<String> words, List<String> pos, List<TagChoices> supertags, Derivation derivation) {
  public TrainingSentence {
    if (pos.size() != words.size() || supertags.size() != words.size()) {
      throw new IllegalArgumentException("each of the " + words.size() + " words needs its tags");
    }
  }
}
