package io.lexicat.tag.policy;

/**
 * What a policy loses and what it costs.
 *
 * @param error a percentage
 * @param cost tags per word, or a parser's work
 */
public record Tradeoff(double error, double cost) {
  static Tradeoff of(long wrong, long tags, long words) {
    return new Tradeoff(100.0 * wrong / Math.max(1, words), (double) tags / Math.max(1, words));
  }

  public double accuracy() {
    return 100 - error;
  }
}
