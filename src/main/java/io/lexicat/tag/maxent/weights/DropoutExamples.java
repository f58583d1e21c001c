package io.lexicat.tag.maxent.weights;

import io.lexicat.learn.optimize.Examples;
import io.lexicat.learn.optimize.Gradient;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Some sentences as training examples. Online passes see each with a share of its features hidden,
 * so that general features still learn where a word's own would have settled the matter.
 */
public final class DropoutExamples implements Examples {
  private final int[] sentences;
  private final List<Features> features;
  private final int dimension;
  private final double dropout;
  private final Supplier<SentenceLoss> losses;

  /** The loss of a sentence of which the given features are seen. */
  @FunctionalInterface
  public interface SentenceLoss {
    double of(int sentence, Features seen, double[] weights, Gradient gradient);
  }

  public DropoutExamples(
      int[] sentences,
      List<Features> features,
      int dimension,
      double dropout,
      Supplier<SentenceLoss> losses) {
    this.sentences = sentences;
    this.features = features;
    this.dimension = dimension;
    this.dropout = dropout;
    this.losses = losses;
  }

  @Override
  public int size() {
    return sentences.length;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public Loss newLoss() {
    SentenceLoss loss = losses.get();
    return (example, weights, gradient) ->
        loss.of(sentences[example], features.get(sentences[example]), weights, gradient);
  }

  @Override
  public Loss newOnlineLoss(RandomGenerator random) {
    SentenceLoss loss = losses.get();
    return (example, weights, gradient) -> {
      Features seen = features.get(sentences[example]).drop(dropout, random);
      return loss.of(sentences[example], seen, weights, gradient);
    };
  }
}
