package io.lexicat.ud;

import java.util.List;
import java.util.function.Function;

/**
 * What a network says of a sentence, as log probabilities with a row for each word.
 *
 * @param attachments of being the root, and then of hanging from each word
 * @param relations of each relation, given each word's head from 1
 */
public record UdScores(
    Labels labels,
    List<float[]> upos,
    List<float[]> features,
    List<float[]> attachments,
    Function<List<Integer>, List<float[]>> relations) {

  /** The names of the columns of those rows. */
  public record Labels(List<String> upos, List<String> features, List<String> relations) {}
}
