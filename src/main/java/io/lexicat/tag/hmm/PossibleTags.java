package io.lexicat.tag.hmm;

/** The tags worth trying for a word, each with the probability of the word given the tag. */
final class PossibleTags {
  private final int[] tags;
  private final double[] likelihoods;

  PossibleTags(int[] tags, double[] likelihoods) {
    this.tags = tags;
    this.likelihoods = likelihoods;
  }

  int size() {
    return tags.length;
  }

  int tag(int candidate) {
    return tags[candidate];
  }

  double likelihood(int candidate) {
    return likelihoods[candidate];
  }
}
