package io.lexicat.tag.policy;

import io.lexicat.tag.TagChoices;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Keeps the top of each word's ranking. */
record RankPolicy(double beta, UnaryOperator<TagChoices> top) implements Policy {
  static Policy within(double beta) {
    return new RankPolicy(beta, word -> word.within(beta));
  }

  static Policy best(int count) {
    return new RankPolicy(
        Offer.BETA, word -> new TagChoices(word.tags().stream().limit(count).toList()));
  }

  /** If the probabilities are right, no policy gets more words right with as many tags. */
  static Policy atLeast(double probability) {
    return new RankPolicy(
        probability, word -> word.within(Math.min(1, probability / word.best().probability())));
  }

  @Override
  public List<Kept> keep(List<Offer> sentence) {
    return sentence.stream()
        .map(word -> new Kept(top.apply(word.ranked()), Optional.empty()))
        .toList();
  }
}
